"""The batch line in SimPy: the benchmark's peer, and a check that shares no code with the core.

Reads {"inputs", "plan", "warmUp", "horizon", "replications"} from standard input, and prints each
replication's cost with the lots made and the processor time. It is written to be quick: events happen only at
lots, failures and repairs, and the paths are integrated exactly between them.
"""

import json
import math
import random
import sys
import time

import simpy


def sampler(spec, rng):
    kind = spec["type"]
    if kind == "lognormal":
        variance = math.log1p((spec["standardDeviation"] / spec["mean"]) ** 2)
        mu, sigma = math.log(spec["mean"]) - variance / 2, math.sqrt(variance)
        return lambda: rng.lognormvariate(mu, sigma)
    return {
        "constant": lambda: spec["value"],
        "uniform": lambda: rng.uniform(spec["min"], spec["max"]),
        "triangular": lambda: rng.triangular(spec["min"], spec["max"], spec["mode"]),
        "exponential": lambda: rng.expovariate(1 / spec["mean"]),
        "gamma": lambda: rng.gammavariate(spec["shape"], spec["scale"]),
        "weibull": lambda: rng.weibullvariate(spec["scale"], spec["shape"]),
        "beta": lambda: rng.betavariate(spec["alpha"], spec["beta"]),
        "empirical": lambda: rng.choice(spec["values"]),
    }[kind]


def operating_characteristic(n, c):
    ways = [(k, float(math.comb(n, k))) for k in range(c + 1)]
    return lambda p: sum(count * p**k * (1 - p) ** (n - k) for k, count in ways)


def average_lot(inputs, plan):
    """The AOQ and the cost of the average lot, from a large sample of defect rates."""
    size, n = plan["batchSize"], plan["sampleSize"]
    accept = operating_characteristic(n, plan["acceptanceNumber"])
    draw = sampler(inputs["defectRate"], random.Random(0))
    rates = [draw() for _ in range(400_000)]
    if inputs.get("costing") == "meanQuality":
        rates = [sum(rates) / len(rates)]
    escaped = cost = 0
    for p in rates:
        accepted = accept(p)
        escaped += accepted * p * (size - n)
        cost += (1 - accepted) * (inputs["inspectionCost"] * (size - n) + inputs["rectificationCost"] * p * size)
        if inputs.get("sampleDefectives") == "rectified":
            cost += accepted * inputs["rectificationCost"] * p * n
    cost = (cost + inputs["replacementCost"] * escaped) / len(rates)
    return escaped / len(rates) / size, cost + inputs["transportCost"] + inputs["inspectionCost"] * n


def area_above_zero(start, end, duration):
    high, low = max(start, end), min(start, end)
    if low >= 0:
        return (high + low) / 2 * duration
    return high * high / (high - low) / 2 * duration if high > 0 else 0


class Line:
    def __init__(self, inputs, plan, outgoing, seed):
        self.env = simpy.Environment()
        self.rng = random.Random(seed)
        self.inputs, self.plan = inputs, plan
        self.pace = inputs["demandRate"] / (1 - outgoing)
        self.position = self.stock = plan["hedgingLevel"]
        self.in_process = self.rate = self.updated = self.held = self.owed = self.lots = 0
        self.repaired = None  # the event of the repair, while the machine is down
        self.working = False
        self.maker = self.env.process(self.make_lots())
        self.env.process(self.break_down())

    def update(self):
        duration = self.env.now - self.updated
        self.updated = self.env.now
        if self.repaired is None:
            self.drain(self.pace, duration)
        else:  # returns stop once there is nothing to ship
            served = min(duration, max(0, self.stock) / self.pace)
            self.drain(self.pace, served)
            self.drain(self.inputs["demandRate"], duration - served)

    def drain(self, rate, duration):
        fall = rate * duration
        made = self.rate * duration if self.working else 0
        self.held += (self.in_process + made / 2) * duration
        self.held += area_above_zero(self.position, self.position - fall, duration)
        if self.stock < fall:
            self.owed += area_above_zero(-self.stock, fall - self.stock, duration)
        self.in_process += made
        self.position -= fall
        self.stock -= fall

    def break_down(self):
        to_failure = sampler(self.inputs["timeToFailure"], self.rng)
        to_repair = sampler(self.inputs["timeToRepair"], self.rng)
        while True:
            yield self.env.timeout(to_failure())
            self.update()
            self.repaired = self.env.event()
            if self.working:
                self.working = False
                self.maker.interrupt()
            yield self.env.timeout(to_repair())
            self.update()
            self.repaired.succeed()
            self.repaired = None

    def make_lots(self):
        env, inputs = self.env, self.inputs
        size, level, n = self.plan["batchSize"], self.plan["hedgingLevel"], self.plan["sampleSize"]
        accept = operating_characteristic(n, self.plan["acceptanceNumber"])
        defect_rate = sampler(inputs["defectRate"], self.rng)
        slack = 1e-6 * size
        while True:
            while self.position > level + slack:
                yield env.timeout((self.position - level) / self.pace)
                self.update()
            self.rate = inputs["maxProductionRate"] if self.position < level - slack else self.pace
            while True:
                while self.repaired is not None:
                    yield self.repaired
                try:
                    self.working = True
                    yield env.timeout(max(0, size - self.in_process) / self.rate)
                    break
                except simpy.Interrupt:
                    pass
            self.update()
            self.working = False
            self.in_process = 0
            self.position += size
            self.lots += 1
            p = defect_rate()
            if self.rng.random() < accept(p):
                delay = n * inputs["inspectionTime"]
            else:
                delay = size * (inputs["inspectionTime"] + p * inputs["rectificationTime"])
            env.timeout(delay).callbacks.append(self.deliver)

    def deliver(self, _event):
        self.update()
        self.stock += self.plan["batchSize"]

    def run(self, until):
        """The areas and the lots since the last call."""
        self.held = self.owed = self.lots = 0
        self.env.run(until)
        self.update()
        return self.held, self.owed, self.lots


def main():
    job = json.load(sys.stdin)
    inputs, plan = job["inputs"], job["plan"]
    outgoing, lot_cost = average_lot(inputs, plan)
    costs, all_lots = [], 0
    start = time.process_time()
    for seed in range(1, job["replications"] + 1):
        line = Line(inputs, plan, outgoing, seed)
        line.run(job["warmUp"])
        held, owed, lots = line.run(job["warmUp"] + job["horizon"])
        costs.append((inputs["holdingCost"] * held + inputs["backlogCost"] * owed + lot_cost * lots) / job["horizon"])
        all_lots += lots
    json.dump({"costs": costs, "lots": all_lots, "seconds": time.process_time() - start}, sys.stdout)


main()
