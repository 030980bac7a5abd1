using System.Text.Json.Nodes;
using Smc.Reports.Formats;

namespace Smc.Tool.Tests.Commands;

public class QuestionTests : CourseTest
{
    [Fact]
    public void Periods_give_a_stable_schedule_that_adds_up_to_the_pairs()
    {
        Outcome outcome = Run("solve", Save(Mentoring), "--periods", "2", "--format", "json").Exits();
        Assert.Equal(("15/2", "0", "worst"), (outcome["schedule.welfare"], outcome["schedule.leastEpsilon"], outcome["seats"]));
        Assert.Equal(
            outcome.Json["pairs"]!.AsArray().Select(pair => $"{pair!["left"]} {pair["right"]} {pair["weight"]}").Order(),
            outcome.Json["schedule"]!["periods"]!.AsArray().SelectMany(period => period!["pairs"]!.AsArray())
                .CountBy(pair => $"{pair!["left"]} {pair["right"]}")
                .Select(pair => $"{pair.Key} {new Rational(pair.Value, 2)}")
                .Order());
        Run("solve", PathOf("pairs.csv"), "--periods", "2").Prints("Period 1  Period 2", "Ada   Xi        Xi");
        Run("solve", PathOf("pairs.csv"), "--periods", "2", "--format", "csv").Prints("exact_weight,period_1,period_2");
    }

    [Fact]
    public void A_rounded_rota_that_is_unstable_names_periods()
    {
        string[] input = [Save(Opposed(Names("a", 8), Names("b", 8)))];
        string periods =
            Names("", 6).First(count => Solve(input, "--schedule", count, "--format", "json")["schedule.leastEpsilon"] != "0");
        Solve(input, "--schedule", periods).Prints($"--periods {periods}, in place of --schedule");
        Holds(Solve(input, "--schedule", periods, "--format", "csv").Error, $"--periods {periods}");
        Assert.DoesNotContain("--periods", Run("solve", Save(Mentoring), "--schedule", "2").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Goals_are_given_in_order_with_their_bounds()
    {
        JsonArray goals =
            Solve(Averaged, "--goals", "Placed, right-welfare", "--format", "json").Exits().Json["goals"]!.AsArray();
        Assert.Equal(["placed 3 3", "right-welfare 18 18", "welfare 35 35"], goals.Select(goal =>
            FormattableString.Invariant($"{goal!["goal"]} {goal["value"]} {(double)goal["bound"]!:0.###}")));
    }

    [Fact]
    public void A_seed_settles_a_tie_by_lot()
    {
        string[] twins = [Save("Hal,Kilns,1,1\nIvo,Kilns,1,1")];
        IEnumerable<string?> winners = Enumerable.Range(1, 20).Select(seed =>
            Solve(twins, "--method", "left-proposing", "--seed", $"{seed}", "--format", "json")["pairs.0.left"]);
        Assert.InRange(winners.Count(winner => winner == "Hal"), 4, 16);
    }

    [Theory]
    [InlineData("", "best-integral")]
    [InlineData("--seats average", "exact")]
    [InlineData("--periods 2", "exact")]
    [InlineData("--rank-values 3,1", "exact")]
    [InlineData("--method left-proposing", "left-proposing")]
    public void Ranks_get_whole_placements_unless_something_else_is_asked(string options, string method)
    {
        Outcome outcome =
            Solve(Ranked, [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--format", "json"]).Exits();
        Assert.Equal(method, outcome["method"]);
        Assert.Equal(options is "" or "--seats average", outcome.Error.Contains("whole placements", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--method binary --periods 2", "--method binary cannot divide time into --periods. Use --method exact.")]
    [InlineData("--method opt-stab --seats worst", "cannot take --seats worst")]
    [InlineData("--method left-proposing --goals placed", "cannot take --goals")]
    [InlineData("--periods 2 --schedule 2", "Leave out --schedule")]
    [InlineData("--periods 0", "from 1 to 10,000")]
    [InlineData("--goals happiness", "'happiness', which is not one of welfare, placed")]
    [InlineData("--goals placed,placed", "twice")]
    [InlineData("--seed 1.5", "whole number")]
    [InlineData("--sides student", "two singular nouns")]
    [InlineData("--format xlsx", "--output plan.xlsx")]
    public void A_refusal_names_flags(string options, string words) => Solve(Averaged, options.Split(' ')).Refuses(words);

    [Fact]
    public void Verbose_writes_the_statistics_apart_from_the_result()
    {
        Outcome outcome = Solve(Averaged, "--verbose", "--format", "json").Exits();
        Assert.Equal(Solve(Averaged, "--format", "json").Output, outcome.Output);
        Holds(outcome.Error, "Nodes", "Linear programs", "Pivots", "Gale-Shapley");
    }

    [Theory]
    [InlineData("--output", "plan.html", "plain text")]
    [InlineData("--report", "plan.pdf", "HTML")]
    [InlineData("--public-report", "plan.docx", "HTML")]
    [InlineData("--output", "plan.txt", null)]
    [InlineData("--report", "plan.HTML", null)]
    public void A_misleading_extension_is_warned_of(string flag, string name, string? content)
    {
        string[] warnings =
            [.. Run("solve", Save("a,b,1,1"), flag, PathOf(name)).Exits().Error.Split('\n').Where(line => line.Length > 0)];
        Assert.Equal(
            content is null ? [] : [$"smc: warning: {flag} writes {content} to '{name}'"],
            warnings.Select(line => line.Split(',')[0]));
    }

    [Fact]
    public void Help_has_every_option_and_method_and_says_which_way_values_run()
    {
        foreach (System.CommandLine.Command command in Cli.Commands(new Terminal(Stream.Null, TextWriter.Null, TextWriter.Null)))
        {
            Run(command.Name, "--help", "all").Exits().Prints([.. command.Options.Select(option => $"  {option.Name} ")]);
        }

        Run("solve", "--help", "all").Prints(
            ["What to find:", "Higher values are better", .. Enum.GetValues<Method>().Select(method =>
                $"\n  {Words.Of(method)}  ")]);
    }

    [Fact]
    public void Compare_gives_what_solve_gives()
    {
        string[] input = [Save(Mentoring)];
        JsonArray plans = Run(["compare", .. input, "--periods", "3", "--format", "json"]).Exits().Json["plans"]!.AsArray();
        string[] flags = ["--method left-proposing", "--method right-proposing", "--method best-integral",
            "--periods 3", "--method exact", "--method max-welfare"];
        Assert.Equal(
            flags.Select(each => Solve(input, [.. each.Split(' '), "--format", "json"]))
                .Select(solved => (solved["welfare"],
                    (string?)solved.Json["summary"]!["left"]!["choices"]!.AsArray().FirstOrDefault() ?? "0",
                    solved["worstSeatBlockingPairs"])),
            plans.Select(plan => ((string?)plan!["welfare"], $"{plan["firstChoices"]}", (string?)$"{plan["blockingPairs"]}")));
        Run(["compare", .. input]).Prints("+7.14% with 4 periods");
        Run(["compare", .. input, "--format", "csv"]).Prints("\nfractional,optimal,average,3,");
    }

    [Fact]
    public void Compare_does_not_credit_sharing_with_what_the_average_seat_allows() =>
        Run(["compare", .. Averaged]).Prints("with any fractions, which may owe that to a looser seat rule");

    [Fact]
    public void Compare_leaves_out_what_groups_cannot_have()
    {
        string seats = Save("studio,capacity,group\nKilns,1,Uma\nLooms,1,Uma\nPrints,1,Uma", "rooms.csv");
        Run(["compare", .. Ranked, "--capacities", seats, "--groups", Save("Uma,1", "groups.csv")]).Exits()
            .Prints("Best whole placement", "1 of 3", "Best with any fractions is left out. Groups are for whole placements");
    }
}
