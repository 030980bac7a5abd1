namespace Smc.Core;

/// <summary>
/// Decides exactly whether weights are feasible and stable in a market. Nothing else in Smc makes that decision.
/// </summary>
/// <remarks>
/// Rational arithmetic is spent on each weight and each agent. Each pair then costs two comparisons of keys, which
/// <see cref="ValueScale"/> makes exact.
/// </remarks>
internal sealed class StabilityCheck
{
    private readonly Rational[] _utilities;
    private readonly Rational[] _loads;

    public StabilityCheck(Market market, Weights weights)
    {
        Market = market;
        Weights = weights;
        _utilities = new Rational[market.AgentCount];
        _loads = new Rational[market.AgentCount];
        Rational whole = 0;
        Rational fractional = 0;
        foreach ((int left, int right, Rational weight) in weights.Entries)
        {
            int rightAgent = market.AgentOfRight(right);
            Rational leftValue = market.LeftValue(left, right);
            Rational rightValue = market.RightValue(left, right);
            _loads[left] += weight;
            _loads[rightAgent] += weight;
            _utilities[left] += weight * leftValue;
            _utilities[rightAgent] += weight * rightValue;

            // Kept apart because every addition to a long fraction is slow.
            ref Rational sum = ref weight.IsInteger ? ref whole : ref fractional;
            sum += weight * (leftValue + rightValue);
        }

        Welfare = whole + fractional;
    }

    public Market Market { get; }

    public Weights Weights { get; }

    public Rational Welfare { get; }

    /// <summary>The agents whose weights add up to more than their capacity.</summary>
    public IEnumerable<int> OverloadedAgents => Enumerable.Range(0, Market.AgentCount).Where(agent => _loads[agent] > Market.Capacity(agent));

    public bool IsFeasible => !OverloadedAgents.Any();

    /// <summary>The agent's utility over all of its seats.</summary>
    public Rational Utility(int agent) => _utilities[agent];

    /// <summary>The sum of the agent's weights.</summary>
    public Rational Load(int agent) => _loads[agent];

    /// <summary>What each agent compares a valuation with. It is 0 for an agent of capacity 0, whose pairs never block.</summary>
    public Rational[] SeatUtilities(SeatRule rule)
    {
        Rational[] seats = new Rational[_utilities.Length];
        for (int agent = 0; agent < seats.Length; agent++)
        {
            seats[agent] = Market.Capacity(agent) switch
            {
                0 => 0,
                1 => _utilities[agent],
                int capacity => _utilities[agent] / capacity,
            };
        }

        if (rule == SeatRule.Worst)
        {
            foreach ((int left, int right, _) in Weights.Entries)
            {
                Lower(left, Market.LeftValue(left, right));
                Lower(Market.AgentOfRight(right), Market.RightValue(left, right));
            }
        }

        return seats;

        void Lower(int agent, Rational value) => seats[agent] = _loads[agent] < Market.Capacity(agent) ? 0 : Rational.Min(seats[agent], value);
    }

    public bool IsStable(Rational epsilon, SeatRule rule = SeatRule.Average) => IsFeasible && !BlockingPairs(epsilon, rule).Any();

    /// <summary>The pairs whose agents both get less than 1 − ε times what the pair is worth to them, in the market's order.</summary>
    public IEnumerable<int> BlockingPairs(Rational epsilon, SeatRule rule = SeatRule.Average)
    {
        double[] content = ContentKeys(SeatUtilities(rule), epsilon);
        for (int left = 0; left < Market.LeftCount; left++)
        {
            int end = Market.FirstPair[left + 1];
            for (int pair = NextBlocking(content, left, Market.FirstPair[left]); pair < end; pair = NextBlocking(content, left, pair + 1))
            {
                yield return pair;
            }
        }
    }

    /// <summary>The least ε at which no pair blocks. It is 1 if both agents of a heavy pair get nothing.</summary>
    public Rational LeastEpsilon(SeatRule rule = SeatRule.Average)
    {
        // A pair stops blocking once 1 − ε falls to the larger of its agents' two shares, utility / valuation.
        Rational[] seats = SeatUtilities(rule);
        double[] roughSeats = [.. seats.Select(seat => seat.ToDouble())];
        Rational least = 1;
        double roughLeast = 1;
        foreach (int pair in BlockingPairs(0, rule))
        {
            int left = Market.LeftOf(pair);
            int right = Market.RightAgentOf(pair);
            double rough = Math.Max(roughSeats[left] / Market.LeftKeys[pair], roughSeats[right] / Market.RightKeys[pair]);

            // The margin is far wider than any rounding, so the pair with the least share is never passed over.
            if (rough <= (roughLeast * 1.000001) + 1e-200 && !least.IsZero)
            {
                least = Rational.Min(least, Rational.Max(seats[left] / Market.ValueTo(left, pair), seats[right] / Market.ValueTo(right, pair)));
                roughLeast = least.ToDouble();
            }
        }

        return 1 - least;
    }

    /// <summary>For each agent, the key of the highest valuation that does not tempt it.</summary>
    public double[] ContentKeys(Rational[] seatUtilities, Rational epsilon)
    {
        Rational share = 1 - epsilon;
        double[] keys = new double[seatUtilities.Length];
        for (int agent = 0; agent < keys.Length; agent++)
        {
            Rational content = epsilon.IsZero ? seatUtilities[agent] : seatUtilities[agent] / share;
            keys[agent] = Market.Capacity(agent) == 0 ? double.PositiveInfinity : Market.Scale.KeyAtMost(content);
        }

        return keys;
    }

    // Both comparisons are always made, because either one alone is too unpredictable to branch on.
#if NET
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
#endif
    private int NextBlocking(double[] content, int left, int pair)
    {
        int end = Market.FirstPair[left + 1];
        int leftCount = Market.LeftCount;
        double leftContent = content[left];
        double[] leftKeys = Market.LeftKeys;
        double[] rightKeys = Market.RightKeys;
        int[] rights = Market.Rights;
        while (pair < end && !(leftKeys[pair] > leftContent & rightKeys[pair] > content[leftCount + rights[pair]]))
        {
            pair++;
        }

        return pair;
    }
}
