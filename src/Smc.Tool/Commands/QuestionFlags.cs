using System.CommandLine;
using Smc.Core;
using Smc.Reports.Formats;

namespace Smc.Tool.Commands;

/// <summary>
/// The part of a command line that says what is sought and how hard, as <c>solve</c> and <c>compare</c> share it.
/// </summary>
internal sealed class QuestionFlags(string periods, string timeLimit)
{
    private static readonly string GoalWords = string.Join(", ", Enum.GetValues<Goal>().Select(Words.Of));

    private readonly Option<int?> _periods = Flags.Whole("--periods", "K", periods, QuestionRules.MostPeriods);
    private readonly Option<SeatRule?> _seats = Flags.Member<SeatRule>(
        "--seats",
        "Whether an agent with seats compares a newcomer with its average seat or its worst. "
        + "Default: worst for whole placements, --periods and seats on both sides, or else average.");

    private readonly Option<string> _goals = new("--goals")
    {
        HelpName = "A,B",
        Description = $"What to maximise, in order, from {GoalWords}. Minimums come first, and welfare last unless it is listed.",
    };

    private readonly Option<Rational?> _epsilon = Flags.Epsilon();
    private readonly Option<long?> _seed =
        Flags.Seed("--seed", "N", "Break ties by lot, so that the order of the rows does not count.");
    private readonly Option<bool> _mutualOnly =
        new("--mutual-only") { Description = "Use no pair in which one left the other blank or gave it 0." };

    private readonly Option<TimeSpan?> _timeLimit = Flags.TimeLimit(timeLimit);
    private readonly Option<double?> _gap = Flags.Value(
        "--gap",
        "G",
        "The relative gap that counts as optimal. Default: 1e-6.",
        "a number of 0 or more, such as 0.01",
        Flags.NonNegative);

    private readonly Option<int?> _threads = Flags.Threads();

    public Option[] Question => [_periods, _seats, _goals, _epsilon, _seed, _mutualOnly];

    public Option[] Effort => [_timeLimit, _gap, _threads];

    /// <summary>The options that were given, over those that the command has by default.</summary>
    public SolveOptions Options(ParseResult parsed, SolveOptions usual) => usual with
    {
        Periods = parsed.GetValue(_periods) ?? usual.Periods,
        Seats = parsed.GetValue(_seats),
        Goals = parsed.GetValue(_goals) is { } goals ? GoalsOf(goals) : [],
        Epsilon = parsed.GetValue(_epsilon) ?? usual.Epsilon,
        Seed = parsed.GetValue(_seed),
        MutualOnly = parsed.GetValue(_mutualOnly),
        TimeLimit = parsed.GetValue(_timeLimit) ?? usual.TimeLimit,
        RelativeGap = parsed.GetValue(_gap) ?? usual.RelativeGap,
        Threads = parsed.GetValue(_threads) ?? usual.Threads,
    };

    private static List<Goal> GoalsOf(string text)
    {
        List<Goal> goals = [];
        foreach (string word in text.Split(',', StringSplitOptions.TrimEntries))
        {
            Goal[] named =
                [.. Enum.GetValues<Goal>().Where(goal => Words.Of(goal).Equals(word, StringComparison.OrdinalIgnoreCase))];
            string? problem =
                named.Length == 0 ? $", which is not one of {GoalWords}" : goals.Contains(named[0]) ? " twice" : null;
            goals.Add(problem is null ? named[0] : throw new UsageException($"--goals has {UserText.Quote(word)}{problem}."));
        }

        return goals;
    }
}
