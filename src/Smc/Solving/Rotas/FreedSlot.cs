namespace Smc.Solving.Rotas;

/// <summary>
/// One agent during a <see cref="ReassignmentMove"/>: how the value of its one freed slot decides which pairs it would leave
/// for.
/// </summary>
/// <remarks>
/// <para>
/// If the slot is given a partner worth x, the agent's compared sum (see <see cref="Rota"/>) is OtherSum + min(x, Cap). The
/// agent would gain by leaving for a pair worth v if that sum is less than v · SumPerValue.
/// </para>
/// <para>
/// For example, take an agent with one seat, 4 periods and ε = 0, whose other three slots are worth 5, 5 and 2. Then OtherSum
/// is 12 and SumPerValue is 4, so it declines a pair worth 4 only if the freed slot is worth at least 4 · 4 − 12 = 4.
/// </para>
/// </remarks>
/// <param name="IsFree">Whether the agent has a freed slot. If not, the move changes nothing for it.</param>
/// <param name="Old">What the slot held before the move.</param>
/// <param name="OtherSum">What the other slots add to the compared sum.</param>
/// <param name="Cap">The most that the freed slot can add. See <see cref="Rota.SumAroundIdleSlot"/>.</param>
/// <param name="SumPerValue">The number of compared slots times 1 − ε.</param>
internal readonly record struct FreedSlot(bool IsFree, HalfEdge Old, double OtherSum, double Cap, double SumPerValue)
{
    /// <summary>The compared sum before the move.</summary>
    public double OldSum => OtherSum + Math.Min(Old.Value, Cap);

    /// <summary>The least that the slot must add for the agent not to gain by leaving for a pair of this value.</summary>
    public double ValueNeededToDecline(double pairValue) => (pairValue * SumPerValue) - OtherSum;

    /// <summary>Whether the agent would gain by leaving for a pair, if its slot had this value.</summary>
    public bool WouldGain(double slotValue, double pairValue) =>
        (slotValue < Cap ? slotValue : Cap) < ValueNeededToDecline(pairValue);

    /// <summary>Whether the agent would have gained by leaving for a pair before the move.</summary>
    public bool WouldHaveGained(double pairValue) => WouldGain(Old.Value, pairValue);
}
