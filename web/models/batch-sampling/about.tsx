import type { JSX } from "preact";
import { Formula } from "../../kit/ui/formula.js";

export default function About(): JSX.Element {
  return (
    <>
      <h2>What it decides</h2>
      <p>
        One machine makes lots for a steady demand, and now and then it breaks down. Large lots save transport but tie
        up stock. Safety stock carries customers through a repair. A sample from each lot picks out the bad lots for
        screening, which delays them, and so calls for more stock. The model chooses the lot size, the level up to which
        stock is built (the stock target, which the paper calls the hedging level) and the sampling plan together, for
        the least cost per unit of time.
      </p>
      <h2>Assumptions</h2>
      <ul>
        <li>The machine fails by the clock, busy or idle. After the repair it takes up its lot where it stopped.</li>
        <li>Each lot has its own defect rate, whatever the lots before it had. Inspection makes no mistakes.</li>
        <li>
          Lots never queue for inspection. A rejected lot is screened in full, and its defective units are mended.
        </li>
        <li>
          Defective units in the sample of an accepted lot are mended at the usual cost, or for nothing as in the paper.
        </li>
        <li>Every defective unit that is shipped comes back and is replaced. Unmet demand waits; none is lost.</li>
      </ul>
      <h2>Formulas</h2>
      <p>
        A lot with defect rate <Formula inline tex="p" /> is accepted with the binomial chance below, and what gets
        through raises the demand to <Formula inline tex="d / (1 - AOQ)" />:
      </p>
      <Formula tex="P_a(p) = \sum_{k=0}^{c} \binom{n}{k} p^k (1-p)^{n-k}" />
      <Formula tex="AOQ = E[\,p\,P_a(p)\,]\,\frac{Q-n}{Q}" />
      <p>
        The position <Formula inline tex="y" /> is the stock <Formula inline tex="x" /> with the lots under inspection.
        At the start of each lot it sets the production rate:
      </p>
      <Formula tex="u = \begin{cases} u_{\max} & y < Z \\ d/(1-AOQ) & y = Z \\ 0 & y > Z \end{cases}" />
      <p>
        With <Formula inline tex="q" /> units in process and <Formula inline tex="N" /> lots made per unit of time, the
        cost is
      </p>
      <Formula tex="C^+ E[q + y^+] + C^- E[x^-] + N\,(C_{tr} + C_{insp}\,n + E[K])" />
      <p>
        where <Formula inline tex="K" /> is <Formula inline tex="C_{rep}\,p\,(Q-n)" /> for an accepted lot, and{" "}
        <Formula inline tex="C_{insp}(Q-n) + C_{rect}\,p\,Q" /> for a rejected one. The stock terms have no formula, so
        they are simulated, and the best plan is the best found, not a proved one. A case with nothing random in it is
        solved exactly.
      </p>
      <h2>The textbook's lot size</h2>
      <Formula tex="EPQ = \sqrt{\frac{2\,C_{tr}\,d}{C^+ (1 - d/u_{\max})}}" />
      <p>
        It weighs only the cost of a lot against the cost of holding it, and sells each unit as soon as it is made. Here
        a lot is held until all of it is made, customers may wait, each lot bears the cost of its sample, and stock must
        cover breakdowns.
      </p>
      <h2>When not to use it</h2>
      <ul>
        <li>When demand is erratic: only breakdowns call for safety stock here.</li>
        <li>When bad lots come in streaks, or quality drifts during a lot: a control chart will do more.</li>
        <li>When you only need a plan that meets two risks: use the sampling plan.</li>
      </ul>
      <h2>Source, and where this differs</h2>
      <p>
        B. Bouslah, A. Gharbi and R. Pellerin, “Joint production and quality control of unreliable batch manufacturing
        systems with rectifying inspection”. Its answer, Q = 1,127, Z = 2,680, n = 92 and c = 4, costs about 517 when
        simulated here; its 530.32 is the minimum of a quadratic fitted over a region that it does not give. A direct
        search finds about 510.
      </p>
      <p>
        The paper prices quality at the mean defect rate, as if all lots were alike. That is offered too, but the
        default averages over lots, which is what lets a sample earn its keep. The limits on outgoing quality, on the
        service level and on the two risks are additions, and so is the choice of not sampling at all.
      </p>
    </>
  );
}
