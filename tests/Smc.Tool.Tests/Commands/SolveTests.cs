using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Smc.Tool.Tests.Commands;

public class SolveTests : ToolTest
{
    [Fact]
    public void The_table_gives_the_pairs_the_verdict_and_the_gain()
    {
        Outcome outcome = Run("solve", Save(Mentoring)).Exits()
            .Prints("Ben   Yan    1/2", "Status        optimal", "15/2 (7.5)", "gap 0%", "7, gain +7.14%");
        Assert.Empty(outcome.Error);
    }

    [Fact]
    public void Standard_input_gives_the_same_as_a_file() =>
        Assert.Equal(Run("solve", Save(Mentoring)).Exits().Output, RunOn(Encoding.Unicode.GetBytes("\uFEFF" + Mentoring), "solve", "-").Output);

    [Theory]
    [InlineData("exact", "15/2")]
    [InlineData("opt-stab", "15/2")]
    [InlineData("opt-thresh", "15/2")]
    [InlineData("best-integral", "7")]
    [InlineData("left-proposing", "7")]
    [InlineData("max-welfare", "8")]
    public void A_method_is_chosen_by_its_word(string method, string welfare)
    {
        Outcome outcome = Run("solve", Save(Mentoring), "--method", method, "--format", "json", "--threads", "1", "--time-limit", "none").Exits();
        Assert.Equal((method, welfare, null), (outcome["method"], outcome["welfare"], outcome["lottery"]));
    }

    [Fact]
    public void Mutual_only_leaves_out_one_sided_pairs() =>
        Assert.Equal("7", Run("solve", Save(Mentoring), "--mutual-only", "--format", "json")["welfare"]);

    [Fact]
    public void The_lottery_adds_up_to_the_weights_and_holds_the_draw()
    {
        JsonNode json = Run("solve", Save(Opposed(Names("a", 6), Names("b", 6))), "--lottery", "--draw", "-5", "--format", "json").Exits().Json;
        JsonArray lottery = json["lottery"]!.AsArray();
        Assert.True(lottery.Count > 1);
        Assert.All(json["pairs"]!.AsArray(), pair => Assert.Equal(Rational.Parse($"{pair!["weight"]}"), lottery
            .Where(outcome => outcome!["pairs"]!.AsArray().Any(other => $"{other!["left"]} {other["right"]}" == $"{pair["left"]} {pair["right"]}"))
            .Aggregate(Rational.Zero, (sum, outcome) => sum + Rational.Parse($"{outcome!["probability"]}"))));
        Assert.Contains(lottery, outcome => JsonNode.DeepEquals(outcome!["pairs"], json["draw"]!["pairs"]));
    }

    [Fact]
    public void A_rota_reports_the_least_epsilon_that_check_finds_for_its_periods()
    {
        string pairs = Save(Opposed(Names("a", 6), Names("b", 6)));
        Outcome rota = Run("solve", pairs, "--schedule", "3", "--format", "json").Exits();
        IEnumerable<string> rows = rota.Json["schedule"]!["periods"]!.AsArray().SelectMany(period => period!["pairs"]!.AsArray())
            .CountBy(pair => $"{pair!["left"]},{pair["right"]}").Select(pair => $"{pair.Key},{pair.Value}/3");
        Outcome check = Run("check", pairs, "--matching", Save(string.Join('\n', rows), "rota.csv"), "--format", "json");
        Assert.Equal((check["leastEpsilon"], check["welfare"]), (rota["schedule.leastEpsilon"], rota["schedule.welfare"]));
    }

    [Fact]
    public void A_time_limit_gives_a_stable_matching_and_says_so_even_beside_CSV()
    {
        string pairs = Save(Opposed(Names("a", 80), Names("b", 80)));
        Outcome outcome = Run("solve", pairs, "--time-limit", "0", "--format", "csv").Exits();
        Assert.Contains("time-limit", outcome.Error, StringComparison.Ordinal);
        Run("check", pairs, "--matching", Save(outcome.Output, "plan.csv"), "--time-limit", "0").Exits().Prints("From ");
    }

    [Fact]
    public void A_pair_is_explained_by_names_in_any_case() =>
        Run("solve", Save(Mentoring), "--explain", "ada", "ZOE").Prints("Ada and Zoe have no grounds to leave");

    [Theory]
    [InlineData("--method fast", "one of exact, opt-stab")]
    [InlineData("--method binary", "every valuation to be 0 or 1")]
    [InlineData("--epsilon 1", "less than 1")]
    [InlineData("--epsilon 0,05", "such as 0.05")]
    [InlineData("--time-limit -1", "number of seconds")]
    [InlineData("--gap NaN", "--gap is 'NaN'")]
    [InlineData("--threads 0", "from 1 to 64")]
    [InlineData("--schedule 0", "from 1 to 10,000")]
    [InlineData("--draw x", "whole number")]
    [InlineData("--format xml", "table, json, csv")]
    [InlineData("--colour", "--colour")]
    [InlineData("--left-values x.csv", "either a pair list")]
    [InlineData("--capacities missing.csv", "missing.csv: There is no such file")]
    [InlineData("--encoding klingon", "must name an encoding")]
    [InlineData("--columns a,b", "four headers")]
    [InlineData("--explain Xi Ada", "not one of the left agents")]
    public void Bad_usage_exits_with_2(string options, string words) => Run(["solve", Save(Mentoring), .. options.Split(' ')]).Refuses(words);

    [Fact]
    public void Errors_in_a_file_name_their_places() =>
        Run("solve", Save("s,p,u,v\na,b,1,x\nc,d,-1,2")).Refuses("pairs.csv:2:7: The value 'x'", "pairs.csv:3:5: The value '-1'");

    [Fact]
    public void An_ambiguity_names_the_flag_that_settles_it()
    {
        string square = Save(",1,2\n1,1,2\n2,3,4");
        Run("solve", "--left-values", square, "--right-values", square).Refuses("--right-rows left|right");
        Run("solve", "--left-values", square, "--right-values", square, "--right-rows", "left").Exits().Prints("Welfare       10");
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("check")]
    [InlineData("export")]
    public void Help_has_examples(string command) => Run(command, "--help").Exits().Prints("Examples:", $"  smc {command} pairs.csv");

    [Theory]
    [InlineData("solve", "worth to them. Default: 0.")]
    [InlineData("solve", "130 Ctrl+C before there was a result")]
    [InlineData("check", "worth to them. Default: the one that a workbook was solved at, or else 0.")]
    [InlineData("check", "worst for ranks without --rank-values, seats on both sides and groups")]
    public void Help_gives_the_defaults_and_exit_codes(string command, string words)
    {
        string[] help =
            Run(command, "--help", "all").Exits().Output.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains(words, string.Join(' ', help), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("opt-stab", "lp")]
    [InlineData("opt-stab", "mps")]
    [InlineData("opt-thresh", "lp")]
    public void Export_writes_the_librarys_model(string model, string format)
    {
        InstanceModels<string, string> models = Instance.FromPairFile(Save(Mentoring)).Models;
        LinearModel expected = model == "opt-stab" ? models.OptStab : models.OptThresh;
        Outcome outcome = Run("export", PathOf("pairs.csv"), "--model", model, "--format", format).Exits();
        Assert.Equal(format == "lp" ? expected.ToLp() : expected.ToMps(), outcome.Output);
    }

    [ReferenceTheory]
    [InlineData("optimal_stable", "0")]
    [InlineData("optimal_0.05_stable", "0.05")]
    public void Known_optima_are_proven(string column, string epsilon)
    {
        string[] chosen = ["example1", "wave-01", "wave-16", "uniform-20", .. epsilon == "0" ? ["centres-8"] : Array.Empty<string>()];
        (string File, double Welfare)[] markets =
            [.. ReferenceData.Expected(column).Where(market => chosen.Contains(Path.GetFileNameWithoutExtension(market.File)))];
        Assert.Equal(chosen.Length, markets.Length);
        foreach ((string file, double welfare) in markets)
        {
            string capacities = ReferenceData.PathOf(Path.ChangeExtension(file, "capacities.csv"));
            string[] extra = File.Exists(capacities) ? ["--capacities", capacities] : [];
            Outcome outcome = Run(["solve", ReferenceData.PathOf(file), "--epsilon", epsilon, "--format", "json", "--time-limit", "none", .. extra])
                .Exits();
            Assert.Equal("optimal", outcome["status"]);
            Assert.Equal(welfare, Rational.Parse(outcome["welfare"]!).ToDouble(), 2e-6 * welfare);
            Assert.Equal(welfare, double.Parse(outcome["upperBound"]!, CultureInfo.InvariantCulture), 2e-6 * welfare);
        }
    }
}
