using System.CommandLine;
using Smc.Reports.Formats;

namespace Smc.Tool.Commands;

/// <summary>A command's options under headings, which the library's own help cannot give.</summary>
internal static class GroupedHelp
{
    private const int NameWidth = 32;
    private const int LineWidth = 110;

    // A command with no more options of its own than this lists them all, even in its short help.
    private const int MostOwnOptions = 12;

    // What most people need of the input's options, and of solve's own.
    private static readonly HashSet<string> Common =
    [
        "--left-ranks", "--right-ranks", "--left-values", "--right-values", "--capacities",
        "--periods", "--goals", "--seed", "--output", "--report", "--statements", "--time-limit",
    ];

    // The everyday methods come first.
    private static readonly (Method Method, string Line)[] Methods =
    [
        (Method.Exact, "The best stable plan in which people may share their time. With --periods, the best rota."),
        (Method.BestIntegral, "The best stable plan in which everyone has whole places."),
        (Method.LeftProposing, "Gale-Shapley: instant, stable and whole, and it favours the left side."),
        (Method.RightProposing, "Gale-Shapley, favouring the right side."),
        (Method.MaxWelfare, "The best plan, stable or not. With --goals placed, the fallback when everyone must be placed."),
        (Method.EpsilonMix, "Instant: a blend of a stable plan and the best one, nearly stable. It takes --epsilon."),
        (Method.HalfStable, "At least any stable plan's welfare, and no two can both get more than double by leaving."),
        (Method.Approximate, "Instant, stable and whole, within a proven factor of the best."),
        (Method.Binary, "Instant and optimal, when every value is 0 or 1."),
        (Method.OptStab, "As exact, by the paper's mixed-integer program. Far slower."),
        (Method.OptThresh, "As exact, by the paper's enumeration. For a handful of agents."),
    ];

    public static void Write(InstanceCommand command, TextWriter writer, bool showsAll)
    {
        writer.WriteLine($"{command.Description}\n\nUsage:\n  smc {command.Name} [PAIRS_FILE] [options]\n");

        // What is needed to name the input comes first, and what settles a doubt about it last.
        IReadOnlyList<(string Title, Option[] Options)> input = command.Input.Groups;
        IEnumerable<(string, string)> arguments =
            command.Arguments.Select(argument => (argument.Name, argument.Description ?? ""));
        (string, Option[])[] sections = [.. input.Take(2), .. command.Sections, .. input.Skip(2)];
        Option[] own = [.. command.Sections.SelectMany(section => section.Options)];
        foreach ((int index, (string title, Option[] all)) in sections.Index())
        {
            Option[] options = Array.FindAll(all, IsShown);
            if (options.Length == 0)
            {
                continue;
            }

            WriteSection(writer, title, arguments.Where(_ => index == 0).Concat(options.Select(Entry)));
            if (options.Any(option => option.Name == "--method"))
            {
                WriteSection(writer, "Methods", Methods.Select(each => (Words.Of(each.Method), each.Line)));
            }
        }

        if (!showsAll)
        {
            int hidden = command.Options.Count(option => !IsShown(option));
            writer.WriteLine(FormattableString.Invariant($"'smc {command.Name} --help all' has {hidden} more options.\n"));
        }

        bool IsShown(Option option) =>
            showsAll || Common.Contains(option.Name) || (own.Length <= MostOwnOptions && own.Contains(option));
    }

    private static (string, string) Entry(Option option) =>
        ($"{option.Name} {option.HelpName}".TrimEnd(), (option.Required ? "Required. " : "") + option.Description);

    private static void WriteSection(TextWriter writer, string title, IEnumerable<(string Name, string Description)> entries)
    {
        writer.WriteLine($"{title}:");
        foreach ((string name, string description) in entries)
        {
            string line = $"  {name} ".PadRight(NameWidth - 1);
            foreach (string word in description.Split(' '))
            {
                if (line.Length + word.Length >= LineWidth)
                {
                    writer.WriteLine(line);
                    line = new string(' ', NameWidth - 1);
                }

                line += " " + word;
            }

            writer.WriteLine(line);
        }

        writer.WriteLine();
    }
}
