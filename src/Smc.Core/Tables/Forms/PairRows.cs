using static System.FormattableString;

namespace Smc.Core;

/// <summary>Collects rows of one pair each, in any order, into each agent's list.</summary>
internal sealed class PairRows
{
    private Entry[] _entries = new Entry[16];
    private int _count;

    public void Add(int agent, Choice choice, int line)
    {
        if (_count == _entries.Length)
        {
            Array.Resize(ref _entries, 4 * _count);
        }

        _entries[_count++] = new Entry(agent, choice, line);
    }

    /// <summary>
    /// Fills the lists of <paramref name="answers"/>. A pair in several rows is settled by the options, or is an error.
    /// </summary>
    public void FillLists(Answers answers, Func<string?> otherReadings)
    {
        Lazy<string?> offers = new(otherReadings);

        // Each agent's entries are chained in the order of the rows.
        int[] first = [.. Enumerable.Repeat(-1, answers.Agents.Count)];
        int[] next = new int[_count];
        for (int index = _count - 1; index >= 0; index--)
        {
            (next[index], first[_entries[index].Agent]) = (first[_entries[index].Agent], index);
        }

        int[] earlier = [.. Enumerable.Repeat(-1, answers.Partners.Count)];
        ListBuilder list = new(answers.Table, answers.Partners);
        for (int agent = 0; agent < first.Length; agent++)
        {
            for (int index = first[agent]; index >= 0; index = next[index])
            {
                ref int kept = ref earlier[_entries[index].Choice.Partner];
                kept = kept >= 0 && _entries[kept].Agent == agent ? Settle(answers, kept, index, offers) : index;
            }

            for (int index = first[agent]; index >= 0; index = next[index])
            {
                Choice choice = _entries[index].Choice;
                if (earlier[choice.Partner] == index && choice.Rank != Preferences.Unlisted)
                {
                    list.Add(choice);
                }
            }

            answers.Lists.Add(list.Finish());
        }
    }

    private int Settle(Answers answers, int first, int again, Lazy<string?> offers)
    {
        InputOptions options = answers.Table.Options;
        if (options.Repeats is null)
        {
            (int agent, Choice choice, int line) = _entries[again];
            string pair = $"{answers.Agents.Labels[agent].Quoted} and {answers.Partners.Labels[choice.Partner].Quoted}";
            string problem = Invariant($"The pair of {pair} is listed twice: on line {_entries[first].Line} and on line {line}.");
            if (offers.Value is { } others)
            {
                throw answers.Table.Stop(new CellPlace(line, 1, 1), problem + others, ProblemKind.RepeatedPair);
            }

            string advice = options.Advise("Say which counts", InputOption.Repeats);
            answers.Table.Error(new CellPlace(line, 1, 1), problem + advice, ProblemKind.RepeatedPair);
        }

        return options.Repeats == RepeatedAnswers.Last ? again : first;
    }

    private readonly record struct Entry(int Agent, Choice Choice, int Line);
}
