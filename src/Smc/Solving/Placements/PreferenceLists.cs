using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements;

/// <summary>One item of a preference list: a pair as one of its holders sees it.</summary>
/// <param name="Pair">The pair.</param>
/// <param name="Holder">The agent or group whose list it is on.</param>
/// <param name="Level">How many of the holder's pairs are worth this much or less, or 0 if this one is worth nothing.</param>
/// <param name="SatisfiedAt">The lowest cutoff at which the holder is satisfied without the pair.</param>
/// <param name="Next">The index of the same pair's entry at its next holder: left agent, right agent, group, left agent.</param>
internal readonly record struct ListEntry(int Pair, int Holder, int Level, int SatisfiedAt, int Next);

/// <summary>
/// Every agent's and group's pairs, best first, with the valuations and ε reduced to small integers. A search can then decide
/// whether a placement (a matching in which every weight is 0 or 1) is stable by comparing integers, which is fast and exact.
/// </summary>
/// <remarks>
/// <para>
/// A <em>holder</em> is anything that has seats: an agent, or a group of right agents that share a capacity. A matched pair
/// takes a seat of each of its holders, which are its left agent, its right agent and that agent's group, if it has one. A
/// group's list has the pairs of all its members, each valued as the member values it. The <em>applicants</em> are the agents
/// of the side with fewer seats on average, or the left agents if there are groups. All other holders are <em>institutions</em>.
/// </para>
/// <para>
/// The <em>level</em> of an entry is its rank counted from the bottom of the list, so higher is better and tied entries have
/// the same level. A holder's <em>cutoff</em> in a placement is the level of its worst partner, or 0 if it has an empty seat.
/// A holder is <em>satisfied without</em> a pair if each of its seats is worth at least 1 − ε times as much as the pair. That
/// is so exactly when its cutoff is at least the entry's <see cref="ListEntry.SatisfiedAt"/>. Otherwise it <em>wants</em> the
/// pair. A pair <em>blocks</em> if it is not matched and all its holders want it. A placement is stable if no pair blocks and no
/// agent can move within a group, as <see cref="GroupMovesFrom"/> describes.
/// </para>
/// <para>For example, a hospital with two seats has this list:</para>
/// <code>
/// Resident                 Ann  Bob  Cy  Di  Ed
/// Valuation                 10    9   9   5   0
/// Level                      5    4   4   2   0
/// SatisfiedAt, ε = 0         5    4   4   2   0
/// SatisfiedAt, ε = 1/10      4    4   4   2   0
/// </code>
/// <para>
/// If it holds Bob and Cy, its cutoff is 4. With ε = 0 it then wants Ann, and with ε = 1/10 it is satisfied without her, because
/// 9 is nine tenths of 10. If it holds only Ann, its cutoff is 0 and it wants everyone but Ed.
/// </para>
/// <para>
/// Invariant: neither Level nor SatisfiedAt rises down a list, and SatisfiedAt is never above Level. Building the lists takes
/// O(m log m) time for m pairs, apart from scanning ties for ε and listing the moves. Stability in the form of cutoffs is from
/// Azevedo and Leshno, "A Supply and Demand Framework for Two-Sided Matching Markets" (2016).
/// </para>
/// </remarks>
internal sealed partial class PreferenceLists
{
    private readonly int[][]? _groupMoves;

    public PreferenceLists(Question question, Deadline deadline)
    {
        Market = question.Market;
        Holders = new Holders(Market);
        First = new int[Holders.Count + 1];
        for (int holder = 0; holder < Holders.Count; holder++)
        {
            First[holder + 1] = First[holder] + Holders.Degrees[holder];
        }

        Entries = new ListEntry[First[^1]];
        LeftEntries = new int[Market.PairCount];
        FillEntries(question, deadline);
        _groupMoves = Market.HasGroups && question.NeedsStability ? ListGroupMoves(deadline) : null;
    }

    public Market Market { get; }

    public Holders Holders { get; }

    /// <summary>The list of holder h runs from Entries[First[h]] up to, but not including, Entries[First[h + 1]].</summary>
    public int[] First { get; }

    /// <summary>All the lists, one after another.</summary>
    public ListEntry[] Entries { get; }

    /// <summary>For each pair, the index of its entry on its left agent's list.</summary>
    public int[] LeftEntries { get; }

    /// <summary>Whether stability has to take account of moves within groups.</summary>
    public bool HasGroupMoves => _groupMoves is not null;

    /// <summary>
    /// The moves within a group that could upset this pair if it were matched, each as the index of an entry on the list of the
    /// member that the left agent would move to.
    /// </summary>
    /// <remarks>
    /// A left agent can move from one member of a group to another if it wants the other, and the other values it at least as
    /// much. The move frees the very seat of the group that it takes, so the group has no reason to refuse, however high its
    /// cutoff is. While the pair is matched, each of those members must therefore itself be satisfied without the agent.
    /// </remarks>
    public ReadOnlySpan<int> GroupMovesFrom(int pair) => _groupMoves?[pair];

    /// <summary>The index of a pair's entry on its applicant's list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ApplicantEntryOf(int pair) => Holders.LeftAreApplicants ? LeftEntries[pair] : Entries[LeftEntries[pair]].Next;

    /// <summary>The indices of a pair's two or three entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryCycle EntriesOf(int pair) => new(Entries, LeftEntries[pair]);

    /// <summary>What the entry with this index is worth to its holder.</summary>
    public Key KeyOf(int index) => Market.KeyTo(Entries[index].Holder, Entries[index].Pair);

    /// <summary>
    /// The index of a holder's first entry at a positive level. If ties make its list skip that level, the index falls within
    /// the tie that spans it.
    /// </summary>
    public int FirstAtLevel(int holder, int level) => First[holder + 1] - level;

    /// <summary>The pairs of this market that have any weight in a matching.</summary>
    public int[] PairsOf(Weights matching) =>
        [.. matching.Entries.Select(weight => Market.Find(weight.Left, weight.Right)).Where(pair => pair >= 0)];

    /// <summary>Each holder's cutoff when these pairs are matched.</summary>
    public int[] CutoffsOf(int[] pairs)
    {
        int[] loads = new int[Holders.Count];
        int[] worstLevels = [.. Holders.Degrees];
        foreach (int pair in pairs)
        {
            foreach (int index in EntriesOf(pair))
            {
                int holder = Entries[index].Holder;
                loads[holder]++;
                worstLevels[holder] = Math.Min(worstLevels[holder], Entries[index].Level);
            }
        }

        return [.. worstLevels.Select((level, holder) => loads[holder] >= Holders.Seats[holder] ? level : 0)];
    }
}
