using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>The first step of a <see cref="ReassignmentMove"/>: frees one slot, at random, of as many agents as it can.</summary>
internal sealed class FreedSlots(Problem problem, Rota rota, SplitMix random)
{
    private readonly Market _market = problem.Market;
    private readonly int[] _order = [.. Enumerable.Range(0, problem.Market.AgentCount)];

    public FreedSlot[] ByAgent { get; } = new FreedSlot[problem.Market.AgentCount];

    /// <summary>
    /// Takes the agents in a random order, frees a slot of each in the rota, and describes them in <see cref="ByAgent"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FreeSlots()
    {
        Array.Fill(ByAgent, new FreedSlot(IsFree: false, HalfEdge.Idle, OtherSum: 0, Cap: 0, SumPerValue: 0));
        for (int place = 0; place < _order.Length; place++)
        {
            int other = random.Below(place + 1);
            (_order[place], _order[other]) = (_order[other], _order[place]);
        }

        foreach (int agent in _order)
        {
            if (!ByAgent[agent].IsFree)
            {
                FreeOne(agent);
            }
        }

        // The margin makes a sum that ties with a valuation count as enough, even if it was rounded down.
        double share = problem.OneMinusEpsilon * (1 - Tolerances.Rounding);
        for (int agent = 0; agent < ByAgent.Length; agent++)
        {
            bool isFree = rota.IdleSlots(agent) > 0;
            (double otherSum, double cap) = isFree ? rota.SumAroundIdleSlot(agent) : (rota.ComparedSum(agent), 0);
            ByAgent[agent] = new FreedSlot(isFree, ByAgent[agent].Old, otherSum, cap, rota.ComparedSlots(agent) * share);
        }

        if (_market.HasSeatsOnBothSides)
        {
            for (int left = 0; left < _market.LeftCount; left++)
            {
                KeepIfFullTime(left);
            }
        }
    }

    /// <summary>
    /// Frees an idle slot, or a slot that the agent shares with a partner who has freed none yet, which frees the partner's
    /// too. Reservoir sampling makes idling and each such partner equally likely.
    /// </summary>
    private void FreeOne(int agent)
    {
        HalfEdge chosen = HalfEdge.Idle;
        int choices = rota.IdleSlots(agent) > 0 ? 1 : 0;
        foreach (HalfEdge pair in rota.HeldBy(agent))
        {
            if (!ByAgent[pair.Partner].IsFree)
            {
                choices++;
                if (random.Below(choices) == 0)
                {
                    chosen = pair;
                }
            }
        }

        ByAgent[agent] = ByAgent[agent] with { IsFree = choices > 0, Old = chosen };
        if (chosen.Edge >= 0)
        {
            rota.Change(agent, chosen, -1);
            ByAgent[chosen.Partner] = ByAgent[chosen.Partner] with { IsFree = true, Old = chosen.SeenByPartner(agent) };
        }
    }

    /// <summary>
    /// Puts a freed slot back if both of its agents would gain from more time together. Such a pair did not block only
    /// because it already met in every period, so it must go on doing so.
    /// </summary>
    private void KeepIfFullTime(int left)
    {
        HalfEdge old = ByAgent[left].Old;
        if (old.Edge >= 0 && ByAgent[left].WouldHaveGained(old.Value) && ByAgent[old.Partner].WouldHaveGained(old.PartnerValue))
        {
            rota.Change(left, old, 1);
            foreach (int agent in (ReadOnlySpan<int>)[left, old.Partner])
            {
                FreedSlot slot = ByAgent[agent];
                ByAgent[agent] = new FreedSlot(IsFree: false, HalfEdge.Idle, slot.OldSum, Cap: 0, slot.SumPerValue);
            }
        }
    }
}
