import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { formatNumber } from "../../../wasm/case/format.js";
import type { Link } from "../../../wasm/case/link.js";
import { CopyBox } from "../../kit/ui/copy-box.js";
import { publicAddress } from "../../state/preferences.js";
import { addressOf, isLocalOnly, publicBase } from "./address.js";
import { LONGEST_IN_QR, QrCode } from "./qr-code.js";
import "./sharing.css";

/** Outlook and many chat programs cut a link a little past this. */
const LONGEST_FOR_MAIL = 2000;

const frameFor = (address: string): string =>
  `<iframe src="${address.replaceAll("&", "&amp;")}" title="Qualopt" width="100%" height="760" style="border:0"></iframe>`;

function PublicAddress(): JSX.Element {
  const [isOpen] = useState(isLocalOnly() || publicAddress.value !== "");
  const isWrong = publicAddress.value !== "" && !publicBase();
  return (
    <details open={isOpen}>
      <summary>Public address</summary>
      <label class="control">
        <span>Where other people open Qualopt</span>
        <input
          type="url"
          placeholder="https://example.org/qualopt/"
          value={publicAddress.value}
          aria-invalid={isWrong}
          onInput={(event) => {
            publicAddress.value = event.currentTarget.value;
          }}
        />
        {isWrong && <span class="error">Start it with https:// or http://.</span>}
      </label>
    </details>
  );
}

function QrForRoom({ address }: { address: string }): JSX.Element {
  const screen = useRef<HTMLDialogElement>(null);
  return (
    <div class="qr-beside">
      <QrCode text={address} />
      <button type="button" onClick={() => screen.current?.showModal()}>
        Fill the screen
      </button>
      <dialog ref={screen} class="qr-screen" aria-label="QR code">
        <QrCode text={address} />
        <button type="button" onClick={() => screen.current?.close()}>
          Back
        </button>
      </dialog>
    </div>
  );
}

interface LinkPanelProps {
  link: Link;
  /** What the link holds: a case, a lesson or an exercise. */
  noun: string;
  saveFile(): void;
}

/** A link to copy or scan, and whatever may keep it from working. */
export function LinkPanel({ link, noun, saveFile }: LinkPanelProps): JSX.Element {
  const address = useMemo(() => addressOf(link), [link, publicAddress.value]);
  const isFrame = link.view.embed === true;
  const isLong = address.length > LONGEST_FOR_MAIL && !isFrame;
  return (
    <div class="link-panel">
      <div class="stack tight">
        <CopyBox label={isFrame ? "Embed code" : "Link"} text={isFrame ? frameFor(address) : address} />
        <p class="muted">
          {formatNumber(address.length)} characters. The {noun} is inside the link; no server keeps it.
          {address.length > LONGEST_IN_QR && !isFrame && ` A QR code holds at most ${formatNumber(LONGEST_IN_QR)}.`}
        </p>
        {!isFrame && (
          <p class={isLong ? "callout warning" : "muted"}>
            {isLong && "Mail and chat programs may cut a link this long. "}
            <button type="button" class="link" onClick={saveFile}>
              Save the {noun} as a file
            </button>{" "}
            {isLong ? "and send that instead." : "to keep it, or to send it that way."}
          </p>
        )}
        {isLocalOnly() && (
          <p class="callout warning">
            This link points at this computer, so it opens nowhere else. If Qualopt is also on a web site, give its
            address below.
          </p>
        )}
        <PublicAddress />
      </div>
      {!isFrame && address.length <= LONGEST_IN_QR && <QrForRoom address={address} />}
    </div>
  );
}
