// The tuning of the network's search. Each number trades speed or memory in one place against another; none
// can make a bound untrue. Guards against rounding and overflow stay beside the arithmetic that they guard.
// "The gap" is the best plan's cost less the bound in hand.

#pragma once

#include <cstddef>

namespace qualopt::assembly_network::params {

// ---- Branch and bound (../solver.cpp, branch_and_bound)

/// Each turn at the root has tables this many times as large, so that few turns are wasted.
inline constexpr int kCapacityGrowth = 4;
/// Past this many rows the root gets no more turns, and branching has the rest of the time.
inline constexpr int kLargestCapacity = 40'000;
/// The work given to branching after a turn at the root, as a multiple of that turn's. It gets none after the
/// first, since most networks that the first tables cannot hold fit the second; and little where chords are
/// weak, since a branch's bound is then hardly better than its parent's.
inline constexpr double kBranchingAfterFirstTurn = 0;
inline constexpr double kBranchingUnderWeakChords = 0.1;
inline constexpr double kBranchingOtherwise = 5;
/// A turn counts as at least this many times the one before, so that one which ends early does not starve the
/// branching.
inline constexpr double kLeastTurnGrowth = 2;
/// Past this much memory in open branches, the search goes depth first.
inline constexpr std::size_t kQueueBytes = 100'000'000;
/// The knee that the search for a first good plan assumes (a defect rate of 26%), and its turns at the root.
inline constexpr double kGuessedKnee = 0.3;
inline constexpr int kGuessTurns = 2;
/// It is content within this share of its own bound, since the search proper has to prove the plan anyway.
inline constexpr double kGuessGap = 0.006;
/// If its tables leave at most this share of the priced cost unproved, the network is narrow enough to be
/// split at gates.
inline constexpr double kNarrowGap = 0.05;
/// So many of its plans are finished anew, from their last few stations on, in so many turns. More stations
/// would make that as hard as the whole.
inline constexpr int kPlansFinished = 4;
inline constexpr int kLastStations = 7;
inline constexpr int kFinishingTurns = 2;

// ---- Saturated plans (saturation)

/// The cap at a gate, at which one unit in nine million is good. A lower one would underrate the plans that
/// are above it by more than a proof allows.
inline constexpr double kSaturatedHazard = 16;
/// Depths count the e-fold growths of a hazard. Saturation pays only if it lasts for about half of the
/// network, so the gates keep it to this share. That includes its onset, the growth from a usual hazard to
/// the cap.
inline constexpr double kSaturatedShare = 0.4;
inline constexpr double kDepthOfOnset = 7;
/// Each gate costs a search, so a stretch as short as this gets none.
inline constexpr double kShortStretch = 5;
/// A gate keeps this share of its stretch from both ends. A wider choice finds dearer gates, but needs more.
inline constexpr double kStretchMargin = 0.25;
/// Saturation tempts once a clean plan's priced cost is this many times the dearest scrap.
inline constexpr double kTemptingPricedCost = 1.05;
/// A network that is this shallow often yields to a second turn as a whole, which is cheaper than its kinds.
inline constexpr int kFewGates = 2;
/// Scrapping all of a gate's units must cost this share of the best plan, or saturating it rules little out.
inline constexpr double kLeastGateWorth = 0.45;
/// Trading a hazard of 0 for the cap earns this share of the cost of that scrap. More would tempt clean
/// plans, and less would let saturated ones through.
inline constexpr double kCapWorthShare = 0.08;

// ---- Bounding one branch (node_bounder)

/// Chords are weak if at the root they leave more than this share of the cost unproved.
inline constexpr double kWeakChordGap = 0.15;
/// Tables are too small if the rows that they drop may be worth this share of the gap.
inline constexpr double kTolerableLoss = 0.2;
/// Past this share of the gap, dropped rows and not the limits are its main cause. Better multipliers would
/// then not help, and the branching stage is chosen to shrink the tables.
inline constexpr double kDominantLoss = 0.5;
/// Under weak chords they are too small for the sweeps that enforce limits once they lose this share of the
/// bound.
inline constexpr double kLossUnderWeakChords = 1e-4;
/// A sweep that loses at most this share of the bound had rows to spare, so the sweep that counts stations
/// can afford so many times the capacity.
inline constexpr double kLosslessShare = 1e-6;
inline constexpr int kLosslessCapacityFactor = 4;
/// Up to this capacity a sweep under the station limit is worth its time for its plan alone.
inline constexpr int kCheapCapacity = 32;
/// With more priced limits than this, prices alone seldom lead to a good plan, so the best one is polished.
inline constexpr int kFewLimits = 3;

/// The first slack of a sweep that enforces limits is the lesser of these two shares. Enforcing outgoing
/// limits keeps far more rows for the same slack, so it starts narrower.
struct FirstSlack {
  double ofGap;
  double ofBound;
};
inline constexpr FirstSlack kSlackForStationLimit{1.0 / 2, 0.02};
inline constexpr FirstSlack kSlackForAllLimits{1.0 / 16, 0.001};
/// Under weak chords rows multiply quickly with the slack, so it starts at this share of a station's price.
inline constexpr double kSlackOfStationPrice = 0.1;
/// A slack that held no better plan is followed by one this many times as wide, and more gently where plans
/// are split into kinds, whose sweeps are dear.
inline constexpr double kSlackGrowth = 3;
inline constexpr double kSlackGrowthForOneKind = 2;

// ---- Remade scrap (remade_bounder, tangent_network)

/// A branch is bounded again, with a new tangent, if it has found a better reference or fixed this share of
/// its open choices, up to so many times. Fewer fixed narrow the ranges too little to repay the round.
inline constexpr double kLeastShareFixed = 0.4;
inline constexpr int kTangentRounds = 12;
/// The most fitted networks that are solved in search of a first reference, and how far above the reference's
/// hazards their knees are. Without knees they would underrate plans that let everything turn defective.
inline constexpr int kFittingRounds = 6;
inline constexpr double kFittedKnee = 0.05;
/// Fitting ends once a round saves less than this share, as the search proper then does as well.
inline constexpr double kLeastFittingGain = 1e-3;
/// The most single changes to the reference that are priced, each in a pass over the whole network.
inline constexpr int kMostReferenceTrials = 48;
/// A tangent or a logarithm where nearly everything is scrapped would be too steep to say much of other
/// plans.
inline constexpr double kHighestTangentScrap = 0.99;
/// A part's stake shrinks to fit its assembly's, but to no less than this share, since logarithms of small
/// stakes have wide ranges.
inline constexpr double kLeastStakeShare = 0.25;

// ---- Bound tightening (bound_tightening, chord_bound)

/// Tightening ends after this many rounds, or when a round closes less than this share of the gap.
inline constexpr int kTighteningRounds = 30;
inline constexpr double kLeastTighteningGain = 0.03;
/// The shares of a chord's slope that a probe tries. Flatter lines cut more but lose more upstream.
inline constexpr double kProbeSlopes[] = {1.0, 0.5, 0.1};
/// Where stations are rare a probe would run to the start of the network. It settles for a cruder answer
/// after this many stages, or once less than this share of the gap is at stake.
inline constexpr int kMostProbeVisits = 150;
inline constexpr double kNegligibleProbeLoss = 1e-2;
/// Beyond this hazard the tangents are as good as flat, so a knee would gain nothing.
inline constexpr double kHighestKnee = 5;

// ---- The bound from curves (curve_bound)

/// Points on each curve. The work grows with their square, and what straight pieces lose falls with it.
inline constexpr int kGridPoints = 16;
/// Curves take over once a sweep has spent this much on each open station and still lacked rows. The next
/// would then cost more than they do.
inline constexpr double kWorkBeforeCurves = 1e5;
/// Passes end after this many, or when one closes less than this share of the gap.
inline constexpr int kCurvePasses = 60;
inline constexpr double kLeastCurveGain = 0.02;
/// New grids are laid, on narrower ranges, if a round has fixed this share of the open stations.
inline constexpr double kLeastFixedByCurves = 0.15;
/// A probe settles for a cruder answer after this many nodes, or once less than this share of the gap is at
/// stake.
inline constexpr int kMostCurveProbeVisits = 60;
inline constexpr double kNegligibleCurveChange = 1e-2;

// ---- Descent (descent)

/// Descent stops by itself when a pass changes nothing; this caps the work if it keeps creeping.
inline constexpr int kDescentPasses = 20;

// ---- Multipliers by cutting planes (lagrangian_dual)

/// Cutting planes need too many turns for more multipliers than this, and subgradient ascent takes over.
inline constexpr int kMostMultipliersForCuts = 12;
/// The most turns: so many, and so many more for each multiplier.
inline constexpr int kCutTurns = 60;
inline constexpr int kCutTurnsPerMultiplier = 20;
/// Multipliers are good enough once the bound could rise by only this share of the gap. A gap counts as at
/// most the second share of the bound, so that a poor best plan does not end the search early.
inline constexpr double kDualPrecision = 0.01;
inline constexpr double kWidestCountedGap = 0.01;
/// So many of the lowest cuts are kept for the root's next turn, which saves it the sweeps that found them.
inline constexpr int kSupports = 8;
/// A new multiplier's box reaches the price at which its limit would add this share to the plan's cost.
inline constexpr double kFirstBoxShare = 0.05;
/// A branch's best multipliers lie near its parent's, so its box is the greater of these shares of the
/// parent's multiplier and of the parent's box.
inline constexpr double kWarmBoxOfPrice = 0.2;
inline constexpr double kWarmBoxOfRadius = 0.3;
/// A box that holds its multiplier back grows by this factor.
inline constexpr double kBoxGrowth = 3;

// ---- Multipliers by subgradient ascent (lagrangian_dual)

/// Steps in the logarithm of a multiplier shrink from `first` by `decay` until they reach `kLastStep`: about
/// 150 steps from nothing, and 25 from a parent's multipliers.
struct StepSchedule {
  double first;
  double decay;
};
inline constexpr StepSchedule kColdSteps{1, 0.975};
inline constexpr StepSchedule kWarmSteps{0.3, 0.9};
inline constexpr double kLastStep = 0.02;
/// Each excess is measured against the largest of late, which fades by this factor a step, and against at
/// least this share of its limit. Limits of very different sizes then move alike.
inline constexpr double kExcessMemory = 0.9;
inline constexpr double kLeastExcessScale = 0.2;
/// Proportional steps cannot leave 0, so a broken limit's multiplier is at least this share of its box.
inline constexpr double kSeedPrice = 0.01;
/// A priced cost this many times the best plan's is far past what would settle the branch.
inline constexpr double kAmpleAscent = 2;

// ---- Repairing a plan that breaks limits (lagrangian_dual)

/// Multipliers rise gently at first, to find the cheapest plan that fits, and then ever faster.
inline constexpr int kRepairTurns = 30;
inline constexpr double kFirstRepairStep = 0.01;
inline constexpr double kRepairStepGrowth = 1.25;
/// A step is in proportion to the multiplier plus this share of its box, so that one at 0 moves too.
inline constexpr double kRepairBoxShare = 0.1;

// ---- Dynamic programming (frontier_dp, state_pruner)

/// Numbers in all tables together, which pruning copies twice, and partial plans remembered: about 100 MB
/// each.
inline constexpr double kMostTableValues = 4e6;
inline constexpr int kLongestHistory = 16'000'000;
/// How many of the stages that are ready compete to go next. Trying all would take quadratic time.
inline constexpr int kLookahead = 24;
/// Testing plain dominance is far cheaper than finding an envelope, so such tables may be this much larger.
inline constexpr int kDominanceRoom = 16;
/// The envelope of any rows is a valid ceiling, and a finer one than this prunes little more.
inline constexpr int kCeilingCapacity = 100;
/// A full table gives up on plans that cost this many times what is to be beaten. The margin absorbs
/// discounts.
inline constexpr double kCeilingMargin = 1.02;
/// The capacity once a sweep has lost too much for a useful bound, and only seeks a plan.
inline constexpr int kHopelessCapacity = 3;
/// Each pass of the filter admits rows that dip this many times less than the deepest one left out.
inline constexpr double kDipThresholdFall = 8;

// ---- Counted work, in multiplications or about as long

inline constexpr double kWorkPerLook = 1e5;
/// For each stage: in a trial of polishing, in a probe, in pricing a cut, and in a round of tightening or of
/// moving the multipliers and descending.
inline constexpr double kWorkToPolish = 40;
inline constexpr double kWorkToProbe = 40;
inline constexpr double kWorkToMeasure = 300;
inline constexpr double kWorkOfRound = 600;
/// For each pair of points in a pass of the bound from curves.
inline constexpr double kWorkOfOutcome = 20;

}  // namespace qualopt::assembly_network::params
