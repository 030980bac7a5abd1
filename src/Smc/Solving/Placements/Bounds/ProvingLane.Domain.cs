namespace Smc.Solving.Placements.Bounds;

// The work on one domain.
internal sealed partial class ProvingLane
{
    // The first and the least step size, as parts of the weights' spread.
    private const double FirstStep = 0.3;
    private const double LeastStep = 1e-9;

    // What a step, and a pass that packs or certifies, cost for each offer in the units of Work.
    private const long StepCost = 5;
    private const long PassCost = 20;

    private const int RootEpochsPerRounding = 4;

    /// <summary>Enters a branch, or the root, and returns its descent unless that settles it.</summary>
    private Descent? Open(Branch? branch)
    {
        if (branch?.Decision?.Apply(domain) == false || Pack(branch?.Pairs) is not { } subproblem)
        {
            return null;
        }

        Multipliers point = branch?.Point.Restrict(branch.Pairs, subproblem) ?? Multipliers.Zero(subproblem);
        double bound = Certify(subproblem, point);
        double stepSize = FirstStep * choices.Spread;
        if (!IsOpen())
        {
            return null;
        }

        if (branch is null || NeedsNewPrices(branch, subproblem))
        {
            FlowPrices flow = FlowPrices.Of(subproblem, domain, problem.Deadline);
            _work += flow.Work;
            Card.OfferIfBetter(flow.Matched);
            point = Certify(subproblem, flow.Point) < bound ? flow.Point : point;
        }
        else if (branch.NoisePerStep > 0)
        {
            // Steps whose noise is the whole gap are the longest that can still close it.
            stepSize = Math.Clamp((_bound - Enough) / branch.NoisePerStep, LeastStep * choices.Spread, stepSize);
        }

        return IsOpen() ? new Descent(subproblem, point, stepSize, _choice) : null;
    }

    /// <summary>
    /// Whether the branch has become a plain flow, or has settled a pair whose weight dwarfed its parent's prices.
    /// </summary>
    private bool NeedsNewPrices(Branch branch, Subproblem subproblem)
    {
        bool isNowFlow = branch.Pairs.Any(pair => pair.CanBlock) && !subproblem.Pairs.Any(pair => pair.CanBlock);
        return isNowFlow || (branch.Decision is { Pair: >= 0 and int pair } && _branching.IsOutlier(pair, Enough));
    }

    /// <summary>
    /// What the domain leaves open of these pairs. If that is nothing, it offers the one placement and returns null.
    /// </summary>
    private Subproblem? Pack(OpenPair[]? pairs)
    {
        IEnumerable<int> candidates = pairs?.Select(pair => pair.Pair) ?? Enumerable.Range(0, target.Weights.Length);
        Subproblem subproblem = new(target, domain, [.. candidates]);
        _work += target.Ladders.Rungs.Length + (PassCost * (subproblem.Offers.Length + 25));
        if (subproblem.FreeCount > 0)
        {
            return subproblem;
        }

        _bound = Math.Min(_bound, subproblem.Settled);
        if (IsOpen())
        {
            Card.Offer(domain.PairsThatAre(state => state == PairState.Matched));
        }

        _bound = double.NegativeInfinity;
        return null;
    }

    private double Certify(Subproblem subproblem, Multipliers point)
    {
        double bound = new Certificate(subproblem, point, _choice).Bound;
        _bound = Math.Min(_bound, bound);
        return bound;
    }

    /// <summary>Lowers the bound and narrows the domain, until it is settled or a split looks quicker.</summary>
    private IEnumerable<Pause> Descend(Descent descent, bool isRoot)
    {
        Effort effort = isRoot ? Effort.Root : Effort.Branch;
        for (bool isSpent = false; !isSpent && IsOpen();)
        {
            foreach (Pause pause in descent.Run(effort.Steps))
            {
                _work += StepCost * (descent.Subproblem.Offers.Length + 4);
                yield return pause;
            }

            Certificate certificate = descent.Conclude();
            _bound = Math.Min(_bound, certificate.Bound);
            if (!IsOpen() || !Narrow(descent, certificate))
            {
                yield break;
            }

            // Below the root, rounding gets at most a third of the work, and polishing an eighth.
            isSpent = effort.IsSpent(descent, gap: _bound - Enough);
            bool rounds = isRoot ? isSpent || descent.Epochs % RootEpochsPerRounding == 2 : isSpent && _rounding.Work < Work / 3;
            bool polishes = isRoot || _rounding.Work < Work / 8;
            foreach (Pause pause in rounds ? _rounding.Round(descent.Epoch!, polishes) : [])
            {
                yield return pause;
            }
        }
    }

    /// <summary>Rules out what a certificate can, and returns whether the domain still has a choice to make.</summary>
    private bool Narrow(Descent descent, Certificate certificate)
    {
        int mark = domain.Mark;
        _passedOver = Math.Max(_passedOver, certificate.Narrow(domain, Enough));
        _work += PassCost * descent.Subproblem.Offers.Length;
        if (!domain.Propagate())
        {
            _bound = double.NegativeInfinity;
            return false;
        }

        if (domain.Mark == mark)
        {
            return true;
        }

        Subproblem? narrower = Pack(descent.Subproblem.Pairs);
        if (narrower is not null)
        {
            descent.Restrict(narrower);
        }

        return narrower is not null;
    }
}
