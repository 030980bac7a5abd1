using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>One agent during a <see cref="Reshuffle"/>: how its one free slot decides what tempts it.</summary>
/// <param name="IsFree">Whether it has a free slot. If not, nothing changes for it.</param>
/// <param name="Old">What that slot held.</param>
/// <param name="Others">See <see cref="Rota.AroundIdleSlot"/>.</param>
/// <param name="Cap">See <see cref="Rota.AroundIdleSlot"/>.</param>
/// <param name="Need">The sum of its compared slots that keeps it from leaving for a valuation of 1.</param>
internal readonly record struct Slot(bool IsFree, Link Old, double Others, double Cap, double Need)
{
    public double OldSum => Others + Math.Min(Old.Value, Cap);

    /// <summary>The least that the slot must be worth for a valuation not to tempt the agent.</summary>
    public double FloorFor(double value) => (value * Need) - Others;

    public bool IsTempted(double slotValue, double value) => (slotValue < Cap ? slotValue : Cap) < FloorFor(value);

    public bool WasTempted(double value) => IsTempted(Old.Value, value);
}

/// <summary>Frees one slot of as many agents as it can, at random.</summary>
internal sealed class FreedSlots(Problem problem, Rota rota, SplitMix random)
{
    private readonly Market _market = problem.Market;
    private readonly int[] _order = [.. Enumerable.Range(0, problem.Market.AgentCount)];

    public Slot[] All { get; } = new Slot[problem.Market.AgentCount];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Renew()
    {
        Array.Fill(All, new Slot(IsFree: false, Link.Idle, 0, 0, 0));
        for (int place = 0; place < _order.Length; place++)
        {
            int other = random.Below(place + 1);
            (_order[place], _order[other]) = (_order[other], _order[place]);
        }

        foreach (int agent in _order)
        {
            if (!All[agent].IsFree)
            {
                FreeOne(agent);
            }
        }

        double share = problem.Share * (1 - Tolerances.Rounding);
        for (int agent = 0; agent < All.Length; agent++)
        {
            bool isFree = rota.IdleSlots(agent) > 0;
            (double others, double cap) = isFree ? rota.AroundIdleSlot(agent) : (rota.ComparedSum(agent), 0);
            All[agent] = new Slot(isFree, All[agent].Old, others, cap, rota.Compared(agent) * share);
        }

        for (int left = 0; left < _market.LeftCount && _market.HasSeatsOnBothSides; left++)
        {
            KeepIfFullTime(left);
        }
    }

    /// <summary>Frees an idle slot, or one that the agent shares with a partner who has freed none yet.</summary>
    private void FreeOne(int agent)
    {
        Link chosen = Link.Idle;
        int choices = rota.IdleSlots(agent) > 0 ? 1 : 0;
        foreach (Link link in rota.HeldBy(agent))
        {
            chosen = !All[link.Partner].IsFree && random.Below(++choices) == 0 ? link : chosen;
        }

        All[agent] = All[agent] with { IsFree = choices > 0, Old = chosen };
        if (chosen.Edge >= 0)
        {
            rota.Change(agent, chosen, -1);
            All[chosen.Partner] = All[chosen.Partner] with { IsFree = true, Old = chosen.SeenByPartner(agent) };
        }
    }

    /// <summary>
    /// Gives a slot back to a pair that tempts both of its agents, and that only its being full time keeps from blocking.
    /// </summary>
    private void KeepIfFullTime(int left)
    {
        Link old = All[left].Old;
        if (old.Edge >= 0 && All[left].WasTempted(old.Value) && All[old.Partner].WasTempted(old.PartnerValue))
        {
            rota.Change(left, old, 1);
            foreach (int agent in (ReadOnlySpan<int>)[left, old.Partner])
            {
                All[agent] = new Slot(IsFree: false, Link.Idle, All[agent].OldSum, 0, All[agent].Need);
            }
        }
    }
}
