using static System.FormattableString;

namespace Smc.Core;

/// <summary>Settles the grades that <see cref="GradeReader"/> could only mark, once each list is one agent's.</summary>
internal static class MarkedGrades
{
    /// <summary>
    /// The list without its conflicts, whose partners are added to <paramref name="conflicts"/>, and with whole ranks.
    /// </summary>
    public static Choice[] Settle(Choice[] list, Answers answers, Label agent, List<int> conflicts)
    {
        conflicts.AddRange(list.Where(choice => choice.Rank == GradeReader.Conflict).Select(choice => choice.Partner));
        Choice[] rest = [.. list.Where(choice => choice.Rank != GradeReader.Conflict)];
        Dictionary<int, int> whole =
            rest.Where(choice => choice.Rank < 0).GroupBy(choice => choice.Rank).ToDictionary(tie => tie.Key, RankOf);
        return [.. rest.Select(choice => choice.Rank < 0 ? choice with { Rank = whole[choice.Rank] } : choice)];

        // A tie may be given the average of the places that it takes, so 1, 2.5, 2.5, 4 is 1, 2, 2, 4.
        int RankOf(IGrouping<int, Choice> tie)
        {
            (int below, int size) = (-tie.Key, tie.Count());
            (int first, int last) = (below + 1 - (size / 2), below + (size / 2));
            bool overlaps =
                rest.Any(other => other.Rank != tie.Key && Math.Abs(other.Rank) >= first && Math.Abs(other.Rank) <= last);
            if (size % 2 == 0 && first >= 1 && !overlaps)
            {
                return first;
            }

            throw answers.Table.Stop(
                answers.Grades!.Halves[below],
                Invariant($"'{below}.5' {GradeReader.NotARank} ")
                    + $"{agent.Quoted} gives it, but not to a tie whose places have that average."
                    + answers.Table.Options.Advise("If the cells are scores, give the file", answers.Side.ValuesOption()),
                ProblemKind.BadRanking);
        }
    }
}
