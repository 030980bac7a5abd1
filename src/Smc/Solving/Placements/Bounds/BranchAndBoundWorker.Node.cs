namespace Smc.Solving.Placements.Bounds;

// The work at one node: choosing its first multipliers, lowering its bound, and ruling out what the bound allows.
internal sealed partial class BranchAndBoundWorker
{
    // The largest and the smallest step size with which a descent starts, as shares of the weights' spread.
    private const double LargestFirstStep = 0.3;
    private const double SmallestFirstStep = 1e-9;

    // Below the root node, the first steps have about this share of the gap as their noise. Longer ones could not close it.
    private const double NoiseShareOfGap = 0.3;

    // The work for each copy of a pair in a subgradient step, and in a pass that builds a relaxation or tightens the domain.
    private const long StepWorkPerCopy = 5;
    private const long PassWorkPerCopy = 20;

    private const int RootEpochsPerRounding = 4;

    /// <summary>
    /// Applies a node's decision to the domain, and returns the descent that will lower its bound. Returns null if the node has
    /// no placement, has only one, or can be pruned at once.
    /// </summary>
    /// <param name="node">The node, or null on the first visit to the root node.</param>
    private Descent? Enter(Node? node)
    {
        if ((node?.Decision is { } decision && !decision.Apply(domain)) || !PropagateWithObjective())
        {
            return null;
        }

        Relaxation? relaxation = RelaxOrOfferLeaf(node?.Pairs);
        if (relaxation is null)
        {
            return null;
        }

        Multipliers start = node?.Multipliers.Restrict(node.Pairs, relaxation) ?? Multipliers.Zero(relaxation);
        double startBound = Certify(relaxation, start);
        if (TryPrune())
        {
            return null;
        }

        double stepSize = LargestFirstStep * space.Spread;
        if (node is null || NeedsNewPrices(node, relaxation))
        {
            FlowPrices flow = FlowPrices.Of(relaxation, domain, problem.Deadline);
            _ownWork += flow.Work;
            Incumbent.OfferIfBetter(flow.Matched);
            double flowBound = Certify(relaxation, flow.Multipliers);
            start = flowBound < startBound ? flow.Multipliers : start;
        }
        else if (node.NoisePerStep > 0)
        {
            double noise = NoiseShareOfGap * (_nodeBound - ObjectiveCutoff);
            stepSize = Math.Clamp(noise / node.NoisePerStep, SmallestFirstStep * space.Spread, stepSize);
        }

        return TryPrune() ? null : new Descent(relaxation, start, stepSize, _solver);
    }

    /// <summary>
    /// Propagates, and in a max-min model first requires each agent to do better than the objective cutoff. Returns false if no
    /// placement is left.
    /// </summary>
    private bool PropagateWithObjective()
    {
        if (model.IsMaxMin && ObjectiveCutoff >= 0)
        {
            _prunedBound = Math.Max(_prunedBound, ObjectiveCutoff);
            domain.RequireValueAbove(model, ObjectiveCutoff);
        }

        return domain.Propagate();
    }

    /// <summary>
    /// Whether a flow's prices are likely to be a better start than the parent's multipliers. They are if no pair can block any
    /// more, so that the node is a plain flow problem, or if its decision settled a pair whose weight dwarfed all others.
    /// </summary>
    private bool NeedsNewPrices(Node node, Relaxation relaxation)
    {
        bool isNowFlow = node.Pairs.Any(pair => pair.CanBlock) && !relaxation.Pairs.Any(pair => pair.CanBlock);
        return isNowFlow
            || (node.Decision is { IsOnPair: true } decision && _branching.IsOutlier(decision.Pair, ObjectiveCutoff));
    }

    /// <summary>
    /// Builds the relaxation of the present domain. If no pair is free, the node is a leaf: this method then offers its one
    /// placement, unless that can be pruned, and returns null.
    /// </summary>
    /// <param name="earlierPairs">The pairs of a relaxation of a larger domain, or null to look at all pairs.</param>
    private Relaxation? RelaxOrOfferLeaf(RelaxedPair[]? earlierPairs)
    {
        IEnumerable<int> candidates = earlierPairs?.Select(pair => pair.Pair) ?? Enumerable.Range(0, model.Weights.Length);
        Relaxation relaxation = new(model, domain, [.. candidates]);
        _ownWork += model.Lists.Entries.Length + (PassWorkPerCopy * (relaxation.Copies.Length + 25));
        if (relaxation.FreeCount > 0)
        {
            return relaxation;
        }

        _nodeBound = Math.Min(_nodeBound, model.IsMaxMin ? model.Ceiling : relaxation.MatchedValue);
        if (!TryPrune())
        {
            Incumbent.Offer(domain.PairsThatAre(state => state == PairState.Matched));
        }

        _nodeBound = double.NegativeInfinity;
        return null;
    }

    /// <summary>Returns the bound that some multipliers give, and lowers the node's bound to it.</summary>
    private double Certify(Relaxation relaxation, Multipliers multipliers)
    {
        double bound = new Certificate(relaxation, multipliers, _solver).Bound;
        _nodeBound = Math.Min(_nodeBound, bound);
        return bound;
    }

    /// <summary>
    /// Lowers the node's bound and tightens its domain, an epoch at a time, until the node is done or branching looks quicker.
    /// </summary>
    private IEnumerable<Pause> Descend(Descent descent, bool isRoot)
    {
        DescentLimits limits = isRoot ? DescentLimits.AtRoot
            : model.IsMaxMin ? DescentLimits.BelowMaxMinRoot
            : DescentLimits.BelowRoot;
        bool isLastEpoch = false;
        while (!isLastEpoch && !TryPrune())
        {
            foreach (Pause pause in descent.RunEpoch(limits.StepsPerEpoch))
            {
                _ownWork += StepWorkPerCopy * (descent.Relaxation.Copies.Length + 4);
                yield return pause;
            }

            Certificate certificate = descent.ConcludeEpoch();
            _nodeBound = Math.Min(_nodeBound, certificate.Bound);
            if (TryPrune() || !TightenDomain(descent, certificate))
            {
                yield break;
            }

            // Below the root node, the heuristic runs only while it has had under a third of the work, and it polishes its
            // placements only while it has had under an eighth.
            isLastEpoch = limits.AreReached(descent, gap: _nodeBound - ObjectiveCutoff);
            bool isTimeToRound = isRoot
                ? isLastEpoch || descent.Control.EpochCount % RootEpochsPerRounding == 2
                : isLastEpoch && _rounding.Work < Work / 3;
            if (isTimeToRound)
            {
                foreach (Pause pause in _rounding.Run(descent.Epoch!, mayPolish: isRoot || _rounding.Work < Work / 8))
                {
                    yield return pause;
                }
            }
        }
    }

    /// <summary>
    /// Removes from the domain what a certificate rules out, and has the descent go on in what is left. Returns false if no free
    /// pair is left, so that the node is done.
    /// </summary>
    private bool TightenDomain(Descent descent, Certificate certificate)
    {
        int mark = domain.Mark;
        double removedBound = certificate.FixByReducedCost(domain, ObjectiveCutoff);
        _prunedBound = Math.Max(_prunedBound, removedBound);
        _ownWork += PassWorkPerCopy * descent.Relaxation.Copies.Length;
        if (!PropagateWithObjective())
        {
            _nodeBound = double.NegativeInfinity;
            return false;
        }

        if (domain.Mark == mark)
        {
            return true;
        }

        Relaxation? smaller = RelaxOrOfferLeaf(descent.Relaxation.Pairs);
        if (smaller is null)
        {
            return false;
        }

        descent.Restrict(smaller);
        return true;
    }
}
