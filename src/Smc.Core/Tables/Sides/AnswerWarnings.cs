using static System.FormattableString;

namespace Smc.Core;

/// <summary>What deserves a look in one side's preferences, once all agents are known.</summary>
internal static class AnswerWarnings
{
    public static void Give(Answers answers, Preferences preferences, LabelSet agents, int partnerCount)
    {
        Table table = answers.Table;
        List<Label> absent = [.. agents.Labels.Skip(answers.Agents.Count)];
        if (preferences.Terms.Ranks is not { } ranks)
        {
            if (absent.Count > 0)
            {
                table.Warn(default, $"The file lacks {Label.List(absent)}; the missing values count as 0.");
            }

            if (answers.DeclaresPartners)
            {
                IEnumerable<IEnumerable<double>> rows =
                    preferences.Lists.Select(list => list.Select(choice => preferences.Values[choice.Rank].ToDouble()));
                RankChecks.WarnIfRanks(table, answers.Side, rows);
            }

            return;
        }

        List<Label> silent = [.. answers.Agents.Labels.Where((_, agent) => preferences.Lists[agent].Length == 0)];
        string consequence =
            ", and so cannot be placed." + table.Options.Advise("Make unlisted partners acceptable", InputOption.UnlistedLast);
        if (silent.Count > 0 && !ranks.UnlistedLast)
        {
            CellPlace place = silent[0].File == table.Source.Name ? silent[0].Place : default;
            table.Warn(place, $"{Label.List(silent)} listed nobody{consequence}");
        }

        if (absent.Count > 0 && table.Part is { Filters.Count: > 0, Where: { } where } && !ranks.UnlistedLast)
        {
            table.Warn(default, $"Another file has {Label.List(absent)}, but no row that passes {table.Options.NameAlone(where)} "
                + "does. They are counted, and cannot be placed.");
        }
        else if (absent.Count > 0)
        {
            table.Warn(default, $"{Label.List(absent)} gave no ranking here{(ranks.UnlistedLast ? "." : consequence)}");
        }

        int largest = preferences.Values.Length - 1;
        if (answers.StatesRanks && largest > partnerCount)
        {
            table.Warn(default, Invariant(
                $"There is a rank of {largest}, but only {partnerCount} partners. It counts as acceptable, and 1 as best.")
                + " Leave the cell of an unacceptable partner empty.");
        }

        if (ranks.Values is { } values && largest > values.Count)
        {
            string given = values.Count == 1 ? "was given a value" : Invariant($"{values.Count} were given values");
            table.Warn(default, Invariant($"The ranks go up to {largest}, but only the first {given}. ")
                + "The others keep their order, and fall towards 0 in equal steps.");
        }
    }
}
