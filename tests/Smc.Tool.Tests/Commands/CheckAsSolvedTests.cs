using System.Text;
using System.Text.Json.Nodes;

namespace Smc.Tool.Tests.Commands;

/// <summary>A check of what <c>solve</c> wrote, by the settings and the reading options that the result records.</summary>
public class CheckAsSolvedTests : ToolTest
{
    // Ben ranks only Owls, which prefers Ada, so he has a place only if he accepts Yew unranked.
    private const string Form = "Name,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Owls,";
    private const string Clubs = "Owls,Ada,Ben\nYew,Ada,Ben";

    private string[] Ranks => ["--left-ranks", Save(Form, "form.csv"), "--right-ranks", Save(Clubs, "clubs.csv")];

    [Fact]
    public void Json_solved_at_an_epsilon_gets_the_workbooks_verdict_on_request_and_a_warning_otherwise()
    {
        // The best plan gives a and x each 9/10 of what they would get together.
        string[] input = [Save("a,x,10,10\na,y,9,9\nb,x,9,9")];
        string[] question = ["--epsilon", "1/10", "--periods", "1"];
        Check(input, Solve(input, "plan.xlsx", question)).Exits();
        string json = Solve(input, "plan.json", question);
        Assert.Contains("ε = 0.1, and judged so it is stable. --as-solved", Check(input, json).Exits(1).Error);
        Outcome asSolved = Check(input, json, "--as-solved").Exits();
        Assert.Equal(("1/10", ""), (asSolved["epsilon"], asSolved.Error));
    }

    [Fact]
    public void An_edit_that_only_the_solves_seat_rule_objects_to_is_warned_of()
    {
        string[] input = [Save("a,X,1,9\nb,X,1,1\nc,X,1,4"), "--capacities", Save("X,2", "seats.csv")];
        string json = Solve(input, "plan.json", "--periods", "1");
        Assert.Empty(Check(input, json).Exits().Error);
        File.WriteAllText(json, File.ReadAllText(json).Replace("\"left\": \"c\"", "\"left\": \"b\"", StringComparison.Ordinal));
        Assert.Contains("by the worst seat, and judged so it is not stable", Check(input, json).Exits().Error);
        Assert.Equal("worst", Check(input, json, "--as-solved").Exits(1)["seats"]);
    }

    [Fact]
    public void As_solved_is_refused_where_it_cannot_be_honoured()
    {
        string[] input = [Save(Mentoring)];
        Check(input, Solve(input, "plan.csv"), "--as-solved").Refuses("does not say how it was solved");
        Check(input, Solve(input, "plan.json"), "--as-solved", "--epsilon", "0.1").Refuses("Leave out --epsilon");
    }

    [Theory]
    [InlineData("plan.xlsx")]
    [InlineData("plan.json")]
    public void The_reading_options_of_the_solve_need_not_be_repeated(string name)
    {
        string plan = Solve(Ranks, name, "--unlisted-last", "left");
        Assert.Contains("leaves out: --unlisted-last left", Check(Ranks, plan).Exits().Error);
        Assert.Equal("false", Check(Ranks, plan, "--fresh-reading").Exits(1)["feasible"]);
        Assert.Equal("false", Check(Ranks, plan, "--unlisted-last", "right").Exits(1)["feasible"]);
        RunOn(File.ReadAllBytes(plan), ["check", .. Ranks, "--matching", "-"]).Exits();
    }

    [Theory]
    [InlineData("Name\tDay\tOwls\tYew\nAda\tmon\t1\t2\nBen\tmon\tX\t1\nCy\ttue\t1\t2",
        "--left-ranks F --delimiter tab --encoding utf-8 --header yes --rank-layout grid --left-where Day=mon --conflict X "
        + "--rank-values 7/2,1 --right-seats even --left-seats 2 --case keep --rename Yew=Oak --left-name Name --repeats last")]
    [InlineData("Name;Owls;Yew;Note\nAda;Keen;0,5;x\nBen;--;Keen;y",
        "--left-values F --scale Keen=3,Meh=1/3 --shift -1/4 --decimal comma --skip-columns Note --conflict=-- --left-rows left")]
    [InlineData("n,s,p,u,v\n1,Ada,Owls,5,5\n2,Ada,Yew,1,1", "F --columns s,p,u,v --ranks no --allow-unmatched-names")]
    [InlineData("x,Ada,Owls\ny,Ben,Yew", "--left-ranks F --left-columns name=#2;choices=#3;header=none")]
    public void Every_option_is_recorded_so_that_it_reads_the_same_instance(string text, string command)
    {
        string[] all = [.. command.Split(' ').Select(word => word == "F" ? Save(text) : word)];
        string[] files = all[..(Array.IndexOf(all, PathOf("pairs.csv")) + 1)];
        foreach (string name in new[] { "plan.xlsx", "plan.json" })
        {
            string plan = Solve(all, name, "--periods", "1");
            Outcome recorded = Check(files, plan).Exits();
            Assert.Equal(Check(all, plan).Output, recorded.Output);
            string[] added = recorded.Error.Split("leaves out: ")[1].Split('\n')[0].Split(' ');
            Assert.Equal(FlagsIn(all[files.Length..]), FlagsIn(added));
        }

        static IEnumerable<string> FlagsIn(string[] words) =>
            words.Where(word => word.StartsWith("--", StringComparison.Ordinal)).Order();
    }

    [Fact]
    public void Options_that_other_files_do_not_fit_are_left_out_with_a_warning()
    {
        string plan = Solve(Ranks, "plan.json", "--unlisted-last", "left");
        Outcome outcome = RunOn(Encoding.UTF8.GetBytes("Ada,Owls,2,2\nBen,Yew,1,1"), "check", "-", "--matching", plan).Exits();
        Assert.Contains("so those were left out: --unlisted-last left", outcome.Error);
        Assert.Contains("With them: standard input: --unlisted-last", outcome.Error);
    }

    [Fact]
    public void A_fault_in_a_file_is_reported_as_the_recorded_options_find_it()
    {
        string[] input = ["--left-values", Save("Name,Owls,Yew\nAda,Keen,Meh\nBen,Meh,Keen")];
        string plan = Solve(input, "plan.json", "--scale", "Keen=3,Meh=1");
        Save("Name,Owls,Yew\nAda,Keen,Meh\nBen,Meh,Kean");
        string error = Check(input, plan).Exits(2).Error;
        Assert.Contains("Tried the options of the solve, which --fresh-reading leaves out: --scale", error);
        Assert.Contains("pairs.csv:3:9: ", error);
        Assert.DoesNotContain("pairs.csv:2:", error);
    }

    [Fact]
    public void A_missing_file_is_not_blamed_on_the_recorded_options()
    {
        string plan = Solve(Ranks, "plan.json", "--unlisted-last", "left");
        string error = Check(["--left-ranks", PathOf("lost.csv")], plan).Exits(2).Error;
        Assert.Contains("no such file", error);
        Assert.DoesNotContain("options of the solve", error);
    }

    [Fact]
    public void A_result_cannot_name_a_file_to_read()
    {
        string plan = Solve(Ranks, "plan.json", "--unlisted-last", "left");
        JsonNode result = JsonNode.Parse(File.ReadAllText(plan))!;
        Assert.Equal("""[{"option":"unlisted-last","value":"left"}]""", result["reading"]!.ToJsonString());
        result["reading"]!.AsArray().Add(new JsonObject { ["option"] = "forbidden", ["value"] = Save("Ada,Owls", "no.csv") });
        File.WriteAllText(plan, result.ToString());
        Assert.Contains("'forbidden', which is unknown", Check(Ranks, plan).Exits().Error);
    }

    [Fact]
    public void The_measures_for_specialists_come_after_the_verdict_and_its_reasons()
    {
        string[] parts = Run("check", Save(Mentoring), "--matching", Save("Ada,Xi", "plan.csv")).Exits(1).Output
            .Split("For specialists");
        Assert.Contains("Blocking pairs", parts[0]);
        Assert.All(["ε", "ρ", "Strong"], word => Assert.True(!parts[0].Contains(word) && parts[1].Contains(word), word));
    }

    private static Outcome Check(string[] input, string plan, params string[] options) =>
        Run(["check", .. input, "--matching", plan, "--format", "json", .. options]);

    private string Solve(string[] input, string name, params string[] options)
    {
        Run(["solve", .. input, .. options, "--output", PathOf(name)]).Exits();
        return PathOf(name);
    }
}
