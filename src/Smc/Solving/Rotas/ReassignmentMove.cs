using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>The move of <see cref="RotaSearch"/>: every agent frees one slot, and the freed slots are assigned again.</summary>
/// <remarks>
/// <para>
/// <b>Definitions.</b> <see cref="Rota"/> defines slots, and <see cref="FreedSlot"/> says when an agent <em>would gain</em>
/// by leaving for a pair. A pair blocks if both of its agents would, unless it already meets in every period. An agent's
/// <em>reservation value</em> is the least that its freed slot must be worth to it in the new assignment.
/// </para>
/// <para>
/// <b>Method.</b> <see cref="SlotAssignment"/> finds the heaviest assignment that meets the reservation values. If a pair
/// blocks it, one of the pair's agents would not have gained before the move, since the rota was stable. That agent's
/// reservation value is raised until it would not gain now, and the assignment is repaired. This goes on until no pair
/// blocks.
/// </para>
/// <para>
/// <b>Invariant.</b> No reservation value exceeds what the agent's slot was worth before the move. The old assignment
/// therefore meets them all, so there is always a solution, and the move ends with a stable rota.
/// </para>
/// <para>
/// <b>Cost.</b> One assignment on the rota's graph, and a repair for each reservation value raised. Those values only rise,
/// so a pair is ruled out at most once in a move.
/// </para>
/// </remarks>
internal sealed class ReassignmentMove(Problem problem, Rota rota, RotaGoals goals, double[] prices, SplitMix random)
{
    // This share of the agents starts each move with a reservation value that rules out every pair whose other agent would gain
    // from it. The rest start lower, which succeeds if those other agents happen to get better slots.
    private const double CautiousShare = 0.9;

    // Each move starts from a running mean of the assignment's prices, in which the last move has this weight.
    private const double PriceMemory = 0.15;

    // The potential blocking pairs are listed again after this many moves, or after more if the pass over the market that lists
    // them would otherwise read more than PairsReadPerEdge pairs for each move and each edge of the rota's graph.
    private const int FewestMovesPerListing = 8;
    private const long PairsReadPerEdge = 50;

    private readonly Market _market = problem.Market;
    private readonly FreedSlots _freed = new(problem, rota, random);
    private readonly SlotAssignment _assignment = new(rota.Graph, problem.Market.AgentCount);

    // For each agent, what its freed slot was worth when its pairs were last checked for blocking.
    private readonly double[] _checkedValues = new double[problem.Market.AgentCount];
    private readonly List<int> _worseOff = [];
    private PotentialBlockingGraph? _potentialBlocking;
    private long _moves;

    private FreedSlot[] Slots => _freed.ByAgent;

    /// <summary>Makes one move, with each edge's weight raised by its noise times the temperature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Make(ReadOnlySpan<float> noise, double temperature)
    {
        _freed.FreeSlots();
        PotentialBlockingGraph potential = RefreshPotentialBlockingPairs();
        goals.Weigh(rota, _assignment);
        for (int edge = 0; edge < _assignment.Weights.Length; edge++)
        {
            bool hasPeriodLeft = rota.Counts[edge] < rota.Periods;
            _assignment.Weights[edge] += hasPeriodLeft ? temperature * noise[edge] : double.NegativeInfinity;
        }

        for (int agent = 0; agent < Slots.Length; agent++)
        {
            _assignment.ReservationValues[agent] =
                Slots[agent].IsFree ? FirstReservationValue(agent, potential) : double.PositiveInfinity;
            _assignment.Prices[agent] = prices[agent];
            _assignment.Moved.Add(agent);
            _checkedValues[agent] = Slots[agent].Old.Value;
        }

        _assignment.Solve(_market.LeftCount, problem.Deadline);
        while (RuleOutBlockingPairs(potential))
        {
            _assignment.Repair(problem.Deadline);
        }

        for (int agent = 0; agent < Slots.Length; agent++)
        {
            if (agent < _market.LeftCount && _assignment.Choices[agent].Edge >= 0)
            {
                rota.Change(agent, _assignment.Choices[agent], 1);
            }

            if (Slots[agent].IsFree)
            {
                prices[agent] += PriceMemory * (_assignment.Prices[agent] - prices[agent]);
            }
        }
    }

    /// <summary>The pairs that this move must check for blocking. They are listed again every few moves.</summary>
    private PotentialBlockingGraph RefreshPotentialBlockingPairs()
    {
        long interval = Math.Max(FewestMovesPerListing, _market.PairCount / (PairsReadPerEdge * rota.Graph.Pairs.Length));
        bool isDue = _moves % interval == 0;
        _moves++;
        if (_potentialBlocking is null || (isDue && !_potentialBlocking.IsComplete))
        {
            _potentialBlocking = new PotentialBlockingGraph(problem, rota, Slots);
        }

        return _potentialBlocking;
    }

    /// <summary>
    /// The reservation value with which an agent starts a move. It keeps the agent's least sum, so that unlisted pairs cannot
    /// block, and any floor from an earlier worst-off goal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FirstReservationValue(int agent, PotentialBlockingGraph potential)
    {
        FreedSlot slot = Slots[agent];
        double reservation = Math.Max(potential.LeastSums[agent] - slot.OtherSum, goals.LeastSlotValue(rota, agent));
        bool isCautious = random.Fraction() < CautiousShare;
        foreach (ref readonly HalfEdge pair in isCautious ? potential.Graph.Of(agent) : [])
        {
            // The pairs come best first, so no later one asks for more.
            if (slot.ValueNeededToDecline(pair.Value) <= reservation)
            {
                break;
            }

            if (Slots[pair.Partner].WouldHaveGained(pair.PartnerValue) && !slot.WouldHaveGained(pair.Value))
            {
                reservation = slot.ValueNeededToDecline(pair.Value);
            }
        }

        return Math.Clamp(reservation, 0, slot.Old.Value);
    }

    /// <summary>What an agent's freed slot is worth now, or the least that it will be once the assignment is repaired.</summary>
    private double SlotValue(int agent) =>
        Slots[agent].IsFree ? Math.Max(_assignment.Choices[agent].Value, _assignment.ReservationValues[agent]) : 0;

    /// <summary>
    /// Raises a reservation value for each pair that blocks, and returns whether it raised any. A pair can have begun to
    /// block only if one of its agents is worse off than at the last check, so only those agents' pairs are looked at.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RuleOutBlockingPairs(PotentialBlockingGraph potential)
    {
        _worseOff.Clear();
        foreach (int agent in _assignment.Moved)
        {
            if (SlotValue(agent) < _checkedValues[agent])
            {
                _worseOff.Add(agent);
            }

            _checkedValues[agent] = SlotValue(agent);
        }

        _assignment.Moved.Clear();
        bool hasRaised = false;
        foreach (int agent in _worseOff)
        {
            foreach (ref readonly HalfEdge pair in potential.Graph.Of(agent))
            {
                if (!Slots[agent].WouldGain(SlotValue(agent), pair.Value))
                {
                    break;
                }

                bool blocks = Slots[pair.Partner].WouldGain(SlotValue(pair.Partner), pair.PartnerValue)
                    && !potential.IsFullTime(pair, rota);
                if (blocks)
                {
                    hasRaised |= TryRuleOut(agent, pair);
                }
            }
        }

        return hasRaised;
    }

    /// <summary>
    /// Raises the reservation value of one agent of a blocking pair, so that it would no longer gain. It must be an agent
    /// that would not have gained before the move. If both qualify, it is chosen at random, with the odds on the one that
    /// needs the smaller rise.
    /// </summary>
    private bool TryRuleOut(int agent, HalfEdge pair)
    {
        FreedSlot own = Slots[agent];
        FreedSlot other = Slots[pair.Partner];
        double ownNeed = own.ValueNeededToDecline(pair.Value);
        double otherNeed = other.ValueNeededToDecline(pair.PartnerValue);
        double ownShortfall = own.WouldHaveGained(pair.Value)
            ? double.PositiveInfinity
            : random.Fraction() * (ownNeed - SlotValue(agent));
        double otherShortfall = other.WouldHaveGained(pair.PartnerValue)
            ? double.PositiveInfinity
            : random.Fraction() * (otherNeed - SlotValue(pair.Partner));
        if (double.IsInfinity(Math.Min(ownShortfall, otherShortfall)))
        {
            // The pair seems to have blocked before the move too, which only rounding can cause. The exact check will decide.
            return false;
        }

        if (ownShortfall < otherShortfall)
        {
            _assignment.RaiseReservationValue(agent, ownNeed);
        }
        else
        {
            _assignment.RaiseReservationValue(pair.Partner, otherNeed);
        }

        return true;
    }
}
