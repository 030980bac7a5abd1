namespace Smc.Solving.Placements.Bounds;

// The work on one domain.
internal sealed partial class ProvingLane
{
    private const int RootLength = 50;
    private const int NodeLength = 30;
    private const int RootEpochs = 80;
    private const int NodeEpochs = 8;
    private const double NodeNoise = 1;
    private const double RootHope = 200;
    private const double NodeHope = 4;
    private const double RootStep = 0.3;

    // What a step costs for each offer, in the units of Work.
    private const int StepCost = 5;

    /// <summary>Enters a branch, or the root, and returns its descent unless that settles it.</summary>
    private Descent? Open(Branch? branch)
    {
        if (branch?.Decision?.Apply(domain) == false)
        {
            return null;
        }

        if (Pack(branch?.Pairs) is not { } subproblem)
        {
            return null;
        }

        Multipliers? point = branch?.Point.Restrict(branch.Pairs, subproblem);
        double bound = point is null ? double.PositiveInfinity : Certify(subproblem, point);
        double stepSize = RootStep * choices.Spread;
        bool hasChanged = branch is null
            || (branch.Pairs.Any(pair => pair.CanBlock) && !subproblem.Pairs.Any(pair => pair.CanBlock))
            || (branch.Decision is { Pair: >= 0 and int decided } && target.Weights[decided] > Enough && Enough > 0);
        if (hasChanged && IsOpen())
        {
            FlowPrices flow = FlowPrices.Of(subproblem, domain, problem.Deadline);
            _work += flow.Work;
            Card.OfferIfBetter(flow.Matched);
            point = Certify(subproblem, flow.Point) < bound || point is null ? flow.Point : point;
        }
        else if (branch!.NoisePerStep > 0)
        {
            stepSize = Math.Min(stepSize, NodeNoise * (_bound - Enough) / branch.NoisePerStep);
        }

        return IsOpen() ? new Descent(subproblem, point!, Math.Max(stepSize, 1e-9 * choices.Spread), _choice) : null;
    }

    /// <summary>What the domain leaves open of these pairs. If that is nothing, it offers the one placement and returns null.</summary>
    private Subproblem? Pack(OpenPair[]? pairs)
    {
        int[] candidates = pairs is null ? [.. Enumerable.Range(0, target.Weights.Length)] : Array.ConvertAll(pairs, pair => pair.Pair);
        Subproblem subproblem = new(target, domain, candidates);
        _work += target.Ladders.Rungs.Length + (20L * subproblem.Offers.Length) + 500;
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
        (int length, int epochs, double hope) = isRoot ? (RootLength, RootEpochs, RootHope) : (NodeLength, NodeEpochs, NodeHope);
        for (int epoch = 1; epoch <= epochs; epoch++)
        {
            foreach (Pause pause in descent.Run(length))
            {
                _work += (StepCost * descent.Subproblem.Offers.Length) + 20;
                yield return pause;
            }

            Certificate certificate = descent.Conclude();
            _bound = Math.Min(_bound, certificate.Bound);
            if (!IsOpen() || !Narrow(descent, certificate))
            {
                yield break;
            }

            bool isLast = epoch == epochs || (epoch > 1 && descent.Noise + (hope * Math.Abs(descent.Progress)) < (isRoot ? 0.2 : 1) * (_bound - Enough));
            if (isRoot ? isLast || epoch % 4 == 2 : isLast && _rounding.Work < Work / 3)
            {
                foreach (Pause pause in _rounding.Round(descent.Epoch!, mayPolish: isRoot || _rounding.Work < Work / 8))
                {
                    yield return pause;
                }
            }

            if (isLast || !IsOpen())
            {
                yield break;
            }
        }
    }

    /// <summary>Rules out what a certificate can, and returns whether the domain still has a choice to make.</summary>
    private bool Narrow(Descent descent, Certificate certificate)
    {
        int mark = domain.Mark;
        _passedOver = Math.Max(_passedOver, certificate.Narrow(domain, Enough));
        _work += 20L * descent.Subproblem.Offers.Length;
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
