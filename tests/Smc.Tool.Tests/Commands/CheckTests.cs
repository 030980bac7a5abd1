using System.Numerics;
using System.Text;

namespace Smc.Tool.Tests.Commands;

public class CheckTests : ToolTest
{
    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    public void What_solve_writes_is_read_back_exactly_whatever_the_names(string name)
    {
        string pairs = Save(Opposed(HostileNames, HostileNames));
        string[] solve = ["solve", pairs, "--method", "epsilon-mix", "--epsilon", "1/7", "--lottery", "--draw", "1", "--schedule", "2"];
        Run([.. solve, "--output", PathOf(name)]).Exits();
        Outcome check = Run("check", pairs, "--matching", PathOf(name), "--epsilon", "1/7", "--time-limit", "0", "--format", "json").Exits();
        Assert.Equal((Run([.. solve, "--format", "json"])["welfare"], "false"), (check["welfare"], check["integral"]));
        Assert.Empty(check.Error);
    }

    [Theory]
    [InlineData("Ada,Xi,1\nBen,Yan,1/2\nBen,Zoe,0.5\nCy,Yan,50%\nCy,Zoe,.5", "15/2")]
    [InlineData("Our plan\nengineer;mentor;share\nada;XI;1\nBen;Yan;0,5\nBen;Zoe;0,5\nCy;Yan;0,5\nCy;Zoe;0,5", "15/2")]
    [InlineData("Ada,Zoe\nBen,Yan\nCy,Xi", "7")]
    [InlineData("engineer\tmentor\nAda\tZoe\nBen\tYan\nCy\tXi", "7")]
    [InlineData("right,left\nZoe,Ada\nYan,Ben\nXi,Cy", "7")]
    [InlineData("""
        { "pairs": [{ "left": "Ada", "right": "Zoe", "weight": 1 }, { "weight": 1.0, "left": "Ben", "right": "Yan" },
                    { "left": "Cy", "right": "Xi", "weight": "1" },] }
        """, "7")]
    public void A_typed_matching_is_read(string matching, string welfare) => Assert.Equal(welfare, Check(matching).Exits()["welfare"]);

    [Fact]
    public void An_unstable_matching_exits_with_1_and_names_its_blocking_pair()
    {
        const string Plan = "Ada,Xi,1\nBen,Yan,1/4\nBen,Zoe,3/4\nCy,Yan,1/4\nCy,Zoe,1/4";
        Outcome outcome = Check(Plan).Exits(1);
        Assert.Equal(("false", "1/4", "1", null), (outcome["stable"], outcome["leastEpsilon"], outcome["blockingPairCount"], outcome["efficiency"]));
        Assert.Equal(
            ("Ben", "Yan", "3/4"), (outcome["blockingPairs.0.left"], outcome["blockingPairs.0.right"], outcome["blockingPairs.0.rightUtility"]));
        Check(Plan, "--epsilon", "1/4").Exits();
        Run("check", PathOf("pairs.csv"), "--matching", PathOf("plan")).Exits(1).Prints("Ben and Yan block the matching");
    }

    [Fact]
    public void An_infeasible_matching_exits_with_1_and_names_the_agent()
    {
        Outcome outcome = Check("Ada,Xi,1\nBen,Xi,1/3").Exits(1);
        Assert.Equal(("false", "Xi", "4/3"), (outcome["feasible"], outcome["overloaded.0.agent"], outcome["overloaded.0.load"]));
        Run("check", PathOf("pairs.csv"), "--matching", PathOf("plan")).Exits(1).Prints("The right agent Xi has a capacity of 1");
    }

    [Fact]
    public void A_matching_of_nobody_is_read() => Assert.Equal("0", Check("left,right,weight,exact_weight\n").Exits(1)["welfare"]);

    [Fact]
    public void Every_notion_comes_with_its_witness()
    {
        Outcome integral = Check("Ada,Zoe\nBen,Yan\nCy,Xi").Exits();
        Assert.Equal(("yes", "yes", "1"), (integral["strong.holds"], integral["fractional.holds"], integral["exPost.lottery.0.probability"]));
        Assert.Equal(14.0 / 15, (double)integral.Json["efficiency"]!["atLeast"]!, 1e-6);
        Outcome optimum = Check(Run("solve", Save(Mentoring), "--format", "json").Output).Exits();
        Assert.Equal(("no", "Ada", "no", "1"),
            (optimum["strong.holds"], optimum["fractional.violation.left"], optimum["exPost.holds"], optimum["efficiency.atMost"]));
    }

    [Fact]
    public void An_integral_matching_is_judged_by_both_seat_rules()
    {
        string[] check =
            ["check", Save("a,X,1,9\nb,X,1,1\nc,X,1,4"), "--capacities", Save("X,2", "seats.csv"), "--matching", Save("a,X\nb,X", "plan.csv")];
        Outcome outcome = Run([.. check, "--format", "json"]).Exits();
        Assert.Equal(("true", "false", "c", "3/4"),
            (outcome["stable"], outcome["worstSeat.stable"], outcome["worstSeat.blockingPairs.0.left"], outcome["worstSeat.leastEpsilon"]));
        Run(check).Prints("X gets 1 in its worst seat and would get 4 with c", "not defined with capacities");
    }

    [Fact]
    public void A_weight_may_have_thousands_of_digits_and_is_shown_short()
    {
        Rational tiny = new(1, BigInteger.Pow(7, 4000));
        string[] check = ["check", Save("a,x,1,1"), "--matching", Save($"a,x,{1 - tiny}", "plan.csv")];
        Assert.Equal(tiny.ToString(), Run([.. check, "--format", "json"]).Exits(1)["leastEpsilon"]);
        string table = Run(check).Exits(1).Output;
        Assert.All(table.Split('\n'), line => Assert.InRange(line.Length, 0, 200));
        Assert.DoesNotContain("≈0\n", table, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Ada,Xi,1\nBob,Yan,1", ":2:1: 'Bob' is not one of the left agents")]
    [InlineData("Bob,Xi\nBen,Yan", ":1:1: 'Bob' is not one of the left agents")]
    [InlineData("Xi,Ada,1", "the left agent comes first")]
    [InlineData("Ada,Xi,1/2\nAda,Xi,1/2", "on line 1 and on line 2")]
    [InlineData("Ada,Xi,-1", ":1:8: The weight '-1' is negative")]
    [InlineData("Ada,Xi,half\nBen,Yan,1", ":1:8: The weight 'half' is not a number")]
    [InlineData("Ada,Xi,1\nBen,Yan,02-Jan", ":2:9: The weight '02-Jan'")]
    [InlineData("left,right,weight,exact_weight\nAda,Xi,0.4,'1/2", "is not the exact weight")]
    [InlineData("{ \"format\": 2, \"pairs\": [] }", "format '2'")]
    [InlineData("{ \"pairs\": [\n  { \"left\": \"Bob\", \"right\": \"Xi\", \"weight\": 1 } ] }", ":2:13: 'Bob'")]
    [InlineData("{ \"pairs\": [ { \"left\": \"Ada\", \"right\": \"Xi\" } ] }", "one \"weight\"")]
    [InlineData("{ \"pairs\": [", "malformed")]
    [InlineData("{ }", "\"pairs\"")]
    public void A_bad_matching_exits_with_2(string matching, string words) => Check(matching).Refuses(words);

    [Fact]
    public void Damaged_matchings_are_judged_or_refused()
    {
        string pairs = Save(Mentoring);
        string[] samples =
            [Run("solve", pairs, "--format", "json").Output, Run("solve", pairs, "--format", "csv").Output, "Ada,Zoe\nBen,Yan\n", "s;m;w\nAda;Xi;0,5\n"];
        Fuzz.Run(Fuzz.Damaged([.. samples.Select(Encoding.UTF8.GetBytes)]), 2_000, bytes =>
        {
            Outcome outcome = RunOn(bytes, "check", pairs, "--matching", "-", "--time-limit", "0");
            Assert.True(outcome.Code is 0 or 1
                || (outcome.Code == 2 && outcome.Error.Contains("smc: standard input:", StringComparison.Ordinal)), outcome.Error);
        });
    }

    private Outcome Check(string matching, params string[] options) =>
        Run(["check", Save(Mentoring), "--matching", Save(matching, "plan"), "--format", "json", .. options]);
}
