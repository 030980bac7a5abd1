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
    // LeastEpsilon compares shares exactly unless their estimates differ by more than this, which is far wider than any rounding.
    private const double EstimateMargin = 1e-6;

    private readonly Rational[] _utilities;
    private readonly Rational[] _loads;
    private readonly int[] _openSeats;

    public StabilityCheck(Market market, Weights weights)
    {
        Market = market;
        Weights = weights;
        Groups = market.Terms.Groups is { } groups ? new GroupSeats(market, groups, weights) : null;
        _openSeats = OpenSeats.OfAgents(market);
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

    /// <summary>How full the groups are, if the market has any.</summary>
    public GroupSeats? Groups { get; }

    /// <summary>The agents whose weights add up to more than their capacity.</summary>
    public IEnumerable<int> OverloadedAgents =>
        Enumerable.Range(0, Market.AgentCount).Where(agent => _loads[agent] > Market.Capacity(agent));

    public IEnumerable<int> OverloadedGroups => Groups?.Overloaded ?? [];

    /// <summary>The pairs whose weights break the market's terms.</summary>
    public IEnumerable<Breach> Breaches
    {
        get
        {
            Terms terms = Market.Terms;
            foreach ((int left, int right) in terms.Pinned.Where(pin => Weights[pin.Left, pin.Right] != 1))
            {
                yield return new Breach(left, right, BreachKind.Unpinned);
            }

            foreach (PairWeight entry in Weights.Entries)
            {
                if (!terms.Pinned.Contains(entry.Left, entry.Right) && BreachOf(entry) is { } kind)
                {
                    yield return new Breach(entry.Left, entry.Right, kind);
                }
            }
        }
    }

    /// <summary>
    /// Whether the weights keep to every capacity and term. A minimum is a goal, so falling short of one is feasible.
    /// </summary>
    public bool IsFeasible => !OverloadedAgents.Any() && !OverloadedGroups.Any() && !Breaches.Any();

    /// <summary>The agent's utility over all of its seats.</summary>
    public Rational Utility(int agent) => _utilities[agent];

    /// <summary>The sum of the agent's weights.</summary>
    public Rational Load(int agent) => _loads[agent];

    /// <summary>How far the agent's load is below its minimum, or 0.</summary>
    public Rational Shortfall(int agent) => Rational.Max(0, Market.Terms.MinimumOf(agent) - _loads[agent]);

    /// <summary>The agent's seats that no pin takes. An agent without any is in no blocking pair.</summary>
    public int OpenSeatsOf(int agent) => _openSeats[agent];

    /// <summary>What each agent compares a valuation with. It is 0 for an agent without open seats.</summary>
    public Rational[] SeatUtilities(SeatRule rule)
    {
        Rational[] averages = Seats.Average(Market, Weights, _utilities, _openSeats);
        return QuestionRules.RuleFor(rule, Market) == SeatRule.Worst
            ? Seats.Worst(Market, Weights, averages, _openSeats)
            : averages;
    }

    /// <summary>
    /// What a right agent compares one left agent with: its entry in <paramref name="seats"/>, unless it has room and its
    /// group has none. Null if pins take all of the group's seats.
    /// </summary>
    public Rational? RightSeat(Rational[] seats, int left, int right)
    {
        int agent = Market.AgentOfRight(right);
        bool onlyGroupIsFull = Groups is not null && Groups.IsFullAt(right) && _loads[agent] < Market.Capacity(agent);
        return onlyGroupIsFull ? Groups!.Displaced(left, right) : seats[agent];
    }

    /// <summary>Whether a pair could block at all: it is not pinned or forbidden, and not yet together full time.</summary>
    public bool IsOpen(int left, int right) =>
        !Market.Terms.Pinned.Contains(left, right) && !Market.Terms.Forbidden.Contains(left, right) && Weights[left, right] < 1;

    public bool IsStable(Rational epsilon, SeatRule rule = QuestionRules.DefaultSeats) =>
        IsFeasible && !BlockingPairs(epsilon, rule).Any();

    /// <summary>
    /// The open pairs whose agents both get less than 1 − ε times what the pair is worth to them, in the market's order.
    /// </summary>
    public IEnumerable<int> BlockingPairs(Rational epsilon, SeatRule rule = QuestionRules.DefaultSeats)
    {
        Rational[] seats = SeatUtilities(rule);
        Key[] thresholds = Thresholds(seats, epsilon);
        bool keysDecide = !Market.Terms.ClosesPairs && Groups is null && !Market.HasSeatsOnBothSides;
        for (int left = 0; left < Market.LeftCount; left++)
        {
            int end = Market.FirstPair[left + 1];
            int first = NextWantedByBoth(thresholds, left, Market.FirstPair[left]);
            for (int pair = first; pair < end; pair = NextWantedByBoth(thresholds, left, pair + 1))
            {
                if (keysDecide || (IsOpen(left, Market.Rights[pair]) && GroupWouldGain(left, pair)))
                {
                    yield return pair;
                }
            }
        }

        bool GroupWouldGain(int left, int pair) => Groups is null
            || RightSeat(seats, left, Market.Rights[pair]) < (1 - epsilon) * Market.Scale.ValueOf(Market.RightKeys[pair]);
    }

    /// <summary>The least ε at which no pair blocks. It is 1 if both agents of a heavy pair get nothing.</summary>
    public Rational LeastEpsilon(SeatRule rule = QuestionRules.DefaultSeats)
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
            double rough = Math.Max(
                roughSeats[left] / Market.LeftKeys[pair].Estimate,
                roughSeats[right] / Market.RightKeys[pair].Estimate);
            if (rough <= (roughLeast * (1 + EstimateMargin)) + 1e-200 && !least.IsZero)
            {
                Rational leftShare = seats[left] / Market.ValueTo(left, pair);
                Rational rightShare = RightSeat(seats, left, Market.Rights[pair])!.Value / Market.ValueTo(right, pair);
                least = Rational.Min(least, Rational.Max(leftShare, rightShare));
                roughLeast = least.ToDouble();
            }
        }

        return 1 - least;
    }

    /// <summary>Each agent's threshold: the key of the highest valuation for which it would not leave.</summary>
    public Key[] Thresholds(Rational[] seatUtilities, Rational epsilon)
    {
        Rational share = 1 - epsilon;
        Key[] keys = new Key[seatUtilities.Length];
        for (int agent = 0; agent < keys.Length; agent++)
        {
            Rational threshold = epsilon.IsZero ? seatUtilities[agent] : seatUtilities[agent] / share;
            keys[agent] = _openSeats[agent] == 0 ? Key.Infinity : Market.Scale.KeyAtMost(threshold);
        }

        return keys;
    }

    private BreachKind? BreachOf(PairWeight entry)
    {
        Terms terms = Market.Terms;
        if (terms.Forbidden.Contains(entry.Left, entry.Right))
        {
            return BreachKind.Forbidden;
        }

        if (terms.ClosesPairs)
        {
            int pair = Market.Find(entry.Left, entry.Right);
            (Key leftKey, Key rightKey) = pair < 0 ? (Key.Zero, Key.Zero) : (Market.LeftKeys[pair], Market.RightKeys[pair]);
            if (terms.IsUnacceptable(leftKey, rightKey))
            {
                return BreachKind.Unacceptable;
            }
        }

        bool bothHaveSeats = Market.BothHaveSeats(entry.Left, Market.AgentOfRight(entry.Right));
        return bothHaveSeats && entry.Weight > 1 ? BreachKind.AboveOne : null;
    }

    // Both comparisons are always made, because either one alone is too unpredictable to branch on.
#if NET
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
#endif
    private int NextWantedByBoth(Key[] thresholds, int left, int pair)
    {
        int end = Market.FirstPair[left + 1];
        int leftCount = Market.LeftCount;
        Key leftThreshold = thresholds[left];
        Key[] leftKeys = Market.LeftKeys;
        Key[] rightKeys = Market.RightKeys;
        int[] rights = Market.Rights;
        while (pair < end && !(leftKeys[pair] > leftThreshold & rightKeys[pair] > thresholds[leftCount + rights[pair]]))
        {
            pair++;
        }

        return pair;
    }
}
