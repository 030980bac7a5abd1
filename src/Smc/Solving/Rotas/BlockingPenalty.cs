using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>What a rota is charged for its blocking pairs, kept up to date as the agents' compared sums change.</summary>
/// <remarks>
/// An agent <em>wants</em> the heavy pairs that require more than its compared sum, and a pair blocks if both of its agents want
/// it. Each agent's pairs are listed best first, so the wanted ones are the start of its list. A blocking pair is charged its
/// <em>fine</em>, and more the further both agents are from declining it, so that a search is led towards mending it even if that
/// takes several moves. It must not be that both sides have seats, because such a pair does not block at weight 1.
/// </remarks>
internal sealed class BlockingPenalty
{
    // A pair's charge grows by this many fines for each period by which its agents fall short.
    private const double FinesPerPeriod = 2;

    private readonly Entry[] _entries;
    private readonly Agent[] _agents;
    private readonly double[] _fines;
    private readonly int _periods;

    /// <summary>Starts from a rota, with every fine at 0.</summary>
    public BlockingPenalty(Problem problem, SlotTable slots, int periods)
    {
        Market market = problem.Market;
        _periods = periods;
        _fines = new double[market.PairCount];
        _agents = new Agent[market.AgentCount];
        _entries = new Entry[2 * market.PairCount];
        int[] leftEntries = new int[market.PairCount];
        int next = 0;
        for (int agent = 0; agent < _agents.Length; agent++)
        {
            problem.Deadline.ThrowIfPassed();
            int first = next;
            double compared = (double)periods * (problem.Question.JudgesByWorstSeat(agent) ? 1 : market.Capacity(agent));
            IEnumerable<int> heavy = problem.Incidence.PairsOf(agent).Where(market.IsHeavy);
            foreach (int pair in heavy.OrderByDescending(pair => market.KeyTo(agent, pair)))
            {
                double required = compared * problem.RequiredUtility(market.KeyTo(agent, pair)) * (1 - Tolerances.Utility);
                _entries[next] = new Entry(required, pair, problem.Incidence.PartnerOf(agent, pair), leftEntries[pair]);
                if (agent < market.LeftCount)
                {
                    leftEntries[pair] = next;
                }
                else
                {
                    _entries[leftEntries[pair]] = _entries[leftEntries[pair]] with { AtPartner = next };
                }

                next++;
            }

            _agents[agent] = new Agent { First = first, EndOfWanted = first, End = next, Sum = double.PositiveInfinity };
        }

        for (int agent = 0; agent < _agents.Length; agent++)
        {
            SetSum(agent, slots.ComparedSum(agent));
        }
    }

    /// <summary>The number of blocking pairs.</summary>
    public int Count { get; private set; }

    public double SumOf(int agent) => _agents[agent].Sum;

    /// <summary>The charge for an agent's blocking pairs, which is the most that a change to its slots can save.</summary>
    public double ChargeOf(int agent) => _agents[agent].Charge;

    /// <summary>The blocking pairs of one agent.</summary>
    public IEnumerable<int> BlockingPairsOf(int agent) => _agents[agent].BlockingCount == 0
        ? []
        : _entries[_agents[agent].First.._agents[agent].EndOfWanted].Where(IsWantedByPartner).Select(entry => entry.Pair);

    public void SetFines(ReadOnlySpan<double> fines)
    {
        fines.CopyTo(_fines);
        foreach (ref Agent agent in _agents.AsSpan())
        {
            agent.Charge = 0;
            for (int index = agent.First; index < agent.EndOfWanted && agent.BlockingCount > 0; index++)
            {
                agent.Charge += IsWantedByPartner(_entries[index]) ? ChargeFor(_entries[index], agent.Sum) : 0;
            }
        }
    }

    /// <summary>Changes an agent's compared sum, and returns the rise in the total charge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SetSum(int index, double sum)
    {
        ref Agent agent = ref _agents[index];
        if (sum == agent.Sum)
        {
            return 0;
        }

        // If none of the wanted pairs blocks, only those that it comes to want need to be looked at.
        double before = agent.Charge;
        int end = agent.BlockingCount > 0 ? agent.First : agent.EndOfWanted;
        for (int wanted = agent.First; agent.BlockingCount > 0; wanted++)
        {
            CountIfBlocking(ref agent, _entries[wanted], sign: -1);
        }

        agent.Sum = sum;
        for (; end < agent.End && _entries[end].Required > sum; end++)
        {
            CountIfBlocking(ref agent, _entries[end], sign: 1);
        }

        while (end > agent.First && _entries[end - 1].Required <= sum)
        {
            end--;
        }

        agent.EndOfWanted = end;
        return agent.Charge - before;
    }

    private bool IsWantedByPartner(Entry entry) => entry.AtPartner < _agents[entry.Partner].EndOfWanted;

    /// <summary>Adds a pair that an agent wants to the counts and charges, or removes it, if the partner wants it too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountIfBlocking(ref Agent agent, in Entry entry, int sign)
    {
        ref Agent partner = ref _agents[entry.Partner];
        if (entry.AtPartner < partner.EndOfWanted)
        {
            double charge = sign * ChargeFor(entry, agent.Sum);
            agent.Charge += charge;
            partner.Charge += charge;
            agent.BlockingCount += sign;
            partner.BlockingCount += sign;
            Count += sign;
        }
    }

    /// <summary>The two shortfalls are combined so that the result is near the smaller one, but falls with either.</summary>
    private double ChargeFor(in Entry entry, double sum)
    {
        double required = _entries[entry.AtPartner].Required;
        double own = (entry.Required - sum) / entry.Required;
        double other = (required - _agents[entry.Partner].Sum) / required;
        return _fines[entry.Pair] * (1 + (FinesPerPeriod * _periods * own * other / (own + other)));
    }

    /// <summary>A heavy pair in one agent's list.</summary>
    /// <param name="Required">The compared sum with which the agent declines it.</param>
    /// <param name="Pair">The pair.</param>
    /// <param name="Partner">The other agent.</param>
    /// <param name="AtPartner">The index of the pair's entry in the partner's list.</param>
    private readonly record struct Entry(double Required, int Pair, int Partner, int AtPartner);

    /// <summary>An agent's range of entries, its compared sum, and its blocking pairs' number and charge.</summary>
    private struct Agent
    {
        public int First;
        public int EndOfWanted;
        public int End;
        public double Sum;
        public int BlockingCount;
        public double Charge;
    }
}
