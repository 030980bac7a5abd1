namespace Smc.Tool.Tests.Reports.Outcomes;

public class OutcomeTests : CourseTest
{
    [Fact]
    public void The_outcome_comes_first_in_the_users_words()
    {
        string output = Solve(Ranked, "--sides", "pupil,workshop", "--explain", "Ivo", "Kilns").Exits().Output;
        Assert.StartsWith("2 of 3 pupils are placed.", output, StringComparison.Ordinal);
        Holds(output, "Not placed: Ivo.", "Pupil's rank", "Workshops with nobody: Looms",
            "Pupil Ivo and workshop Kilns have no grounds to leave: Ivo has no partner and would have rank 1 with Kilns, "
            + "but Kilns has rank 1, ahead of Ivo at rank 2.");
    }

    [Fact]
    public void JSON_has_everyone()
    {
        Outcome outcome = Solve(Ranked, "--format", "json").Exits();
        Assert.Equal(
            ["left Hal 1 1 3", "left Ivo 0 1 0", "left Jo 1 1 3", "right Kilns 1 1 3", "right Looms 0 1 0", "right Prints 1 1 3"],
            outcome.Json["agents"]!.AsArray().Select(agent =>
                string.Join(' ', agent!.AsObject().Select(property => property.Value))).Order());
        Assert.Equal(("Ivo", "2"), (outcome["summary.left.unplaced.0"], outcome["galeShapleySummary.left.choices.0"]));
    }

    [Fact]
    public void A_file_of_pairs_does_not_hide_the_unplaced() =>
        Holds(Solve(Ranked, "--output", PathOf("plan.csv")).Exits().Error, "Not placed: Ivo");

    [Fact]
    public void Gale_Shapley_does_not_read_like_a_failed_search() =>
        Assert.DoesNotMatch(
            "approximate|gap|bound",
            Solve(Ranked, "--method", "right-proposing").Exits().Prints("Status        complete").Output);

    [Fact]
    public void A_partner_who_was_left_blank_is_named_with_the_remedy()
    {
        string[] input = [Save("student,studio,a,b\nHal,Kilns,4,\nHal,Looms,1,1")];
        Solve(input).Prints("the studio left the other blank or gave it 0: Kilns with Hal. --mutual-only");
        Assert.DoesNotContain("blank", Solve(input, "--mutual-only").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Someone_who_listed_nothing_does_not_have_a_first_choice()
    {
        string[] input = ["--left-ranks", Save("student,Kilns,Looms\nHal,1,2\nIvo,,")];
        Solve(input).Prints("Not placed: Ivo. No option is open to them", "--unlisted-last left");
        Outcome placed = Solve(input, "--unlisted-last", "left", "--format", "json");
        Assert.Equal(
            ("2", "1", "1"), (placed["summary.left.placed"], placed["summary.left.choices.0"], placed["summary.left.unlisted"]));
    }

    [Fact]
    public void Every_output_says_when_only_the_average_seat_makes_it_stable()
    {
        string[] outputs = ["--report", PathOf("r.html"), "--public-report", PathOf("p.html"), "--statements", PathOf("letters")];
        Solve(Averaged, [.. outputs, "--output", PathOf("plan.xlsx")]).Exits();
        Outcome json = Solve(Averaged, "--format", "json");
        string[] texts =
        [
            Solve(Averaged).Output,
            Solve(Averaged, "--format", "csv").Error,
            json["guarantee"]!,
            string.Join(' ', Spreadsheet.Rows(PathOf("plan.xlsx"), "Summary")),
            Check(Averaged, PathOf("plan.xlsx")).Exits().Output,
            Check(Averaged, PathOf("plan.xlsx"), "--format", "json")["notes.0"]!,
            Run(["compare", .. Averaged]).Output,
            .. new[] { "r.html", "p.html", "letters/Hal.html" }.Select(name => File.ReadAllText(PathOf(name))),
        ];
        Assert.All(texts, text => Holds(text, "average seat only", "1 pair blocks by the worst seat", "--seats worst"));
        Assert.Equal("1", json["worstSeatBlockingPairs"]);
        Solve(Averaged, "--explain", "Ivo", "Kilns").Prints("Kilns holds someone whom it values below Ivo");
        Check(Averaged, PathOf("plan.xlsx"), "--seats", "worst").Exits(1);
        Assert.DoesNotContain("average", Solve(Averaged, "--seats", "worst").Exits().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void When_not_everyone_can_be_placed_the_advice_is_true()
    {
        Solve(Ranked).Prints("--goals placed");
        Solve(Ranked, "--goals", "placed").Prints(
            "It is proven that no stable whole placement places more.", "--periods 2", "--epsilon", "--unlisted-last both",
            "--method max-welfare --goals placed places 3 of 3");
        Solve(Ranked, "--method", "max-welfare", "--goals", "placed").Prints(
            "All 3 students are placed", "not stable: 1 blocking pair");
    }

    [Theory]
    [InlineData(1, "--method max-welfare meets every minimum")]
    [InlineData(3, "--method max-welfare falls short by 1 in place of 3")]
    public void A_missed_minimum_says_who_and_what_would_help(int minimum, string advice)
    {
        string[] input =
            [.. Ranked, "--capacities", Save($"studio,min,max\nKilns,0,1\nLooms,{minimum},3\nPrints,0,1", "seats.csv")];
        Solve(input).Prints(
            $"Looms (0 of at least {minimum})", "It is proven that no stable whole placement falls short by less.", advice);
        Outcome json = Solve(input, "--format", "json");
        Assert.Equal(
            ($"{minimum}", "true", "Looms"),
            (json["shortfall.total"], json["shortfall.unavoidable"], json["shortfall.agents.0.name"]));
    }

    [Fact]
    public void A_wide_gap_proves_no_shortfall_unavoidable()
    {
        // Ivo could fill Looms, but Gale-Shapley's plan is already within the gap of the minimums.
        string[] input =
        [
            Save("Hal,Kilns,1,1\nJo,Kilns,1,1\nIvo,Prints,1,2\nIvo,Looms,1,1"), "--periods", "1", "--gap", "0.6",
            "--capacities", Save("studio,min,max\nKilns,2,2\nPrints,0,1\nLooms,1,1", "seats.csv"),
        ];
        Solve(input, "--report", PathOf("r.html")).Prints(
            "short by 1; it may be possible to meet them all", "a smaller --gap may close the gap", "room for a smaller shortfall");
        Holds(File.ReadAllText(PathOf("r.html")), "Stable and optimal among whole placements, to within the gap");
        Assert.Equal("false", Solve(input, "--format", "json")["shortfall.unavoidable"]);
        Assert.DoesNotContain("nothing does better", Solve(input, "--method", "max-welfare").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wide_gap_does_not_prove_that_nobody_else_can_be_placed()
    {
        string output = Solve(Ranked, "--method", "max-welfare", "--goals", "placed", "--gap", "0.6")
            .Prints("placed 2, bound 3, optimal to within the gap", "a smaller --gap may place more").Output;
        Assert.DoesNotContain("nothing does better", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_printed_bound_is_not_below_the_optimum() =>
        Solve([Save("Hal,Kilns,1/6,1/6"), "--periods", "1", "--goals", "left-welfare,welfare"])
            .Prints("bound 0.1666666667, optimal", "bound 0.3333333334, optimal", "0.3333333334, gap 0%");

    [Fact]
    public void A_comparison_at_a_wide_gap_says_that_it_may_change() =>
        Run("compare", Save(Mentoring), "--gap", "2").Prints("optimal to within the gap", "a smaller --gap may change that");

    [Fact]
    public void A_guarantee_uses_each_sides_noun_whatever_it_is() =>
        Solve(Ranked, "--sides", "right agent,desk", "--goals", "worst-left,worst-right")
            .Prints("the worst-off right agent, then the worst-off desk");

    [Fact]
    public void What_nothing_can_mend_is_not_blamed_on_stability() =>
        Solve([Save("Hal,Kilns,1,1\nIvo,Looms,1,1"), "--capacities", Save("studio,min,max\nKilns,2,2\nLooms,0,1", "seats.csv")])
            .Prints("Even without stability nothing does better");

    [Theory]
    [InlineData("--pinned", "Hal,Looms", "Hal,Kilns\nJo,Prints", "pin-broken",
        "Student Hal and studio Looms are pinned together, but are apart.")]
    [InlineData("--forbidden", "Hal,Kilns", "Hal,Kilns\nJo,Prints", "forbidden", "the pair is forbidden")]
    [InlineData("--forbidden", "Hal,Looms", "Hal,Kilns\nIvo,Looms", "unlisted", "Ivo did not list Looms")]
    public void Check_names_a_broken_term(string flag, string pair, string plan, string kind, string words)
    {
        string[] input = [.. Ranked, flag, Save($"left,right\n{pair}", "terms.csv")];
        Check(input, Save(plan, "plan.csv")).Exits(1).Prints(words);
        Outcome json = Check(input, PathOf("plan.csv"), "--format", "json");
        Assert.Equal(("false", kind), (json["feasible"], json["faults.0.kind"]));
        Check(input, Save(Solve(input, "--format", "json").Output, "plan.json")).Exits();
    }

    [Fact]
    public void Check_knows_groups()
    {
        string seats = Save("studio,capacity,group\nKilns,1,Uma\nLooms,1,Uma\nPrints,1,Vic", "seats.csv");
        string[] input = [.. Ranked, "--capacities", seats, "--groups", Save("Uma,1\nVic,1", "groups.csv")];
        Check(input, Save("Hal,Kilns\nJo,Looms", "plan.csv")).Exits(1)
            .Prints("The group Uma has a capacity of 1, and is over it by 1.");
        Check(input, Save("Hal,Looms\nJo,Prints", "plan.csv")).Exits(1).Prints("its group Uma would lose nothing by the move");
        Check(input, Save("Hal,Kilns\nJo,Prints", "plan.csv")).Exits();
        Check(input, PathOf("plan.csv"), "--seats", "average").Refuses("--seats worst");
    }

    [Fact]
    public void Check_knows_seats_on_both_sides()
    {
        string[] input = [Save("Hal,Kilns,2,2\nHal,Looms,1,1"), "--capacities", Save("Hal,2\nKilns,2\nLooms,2", "seats.csv")];
        Check(input, Save("Hal,Kilns,2", "plan.csv")).Exits(1).Prints("a pair has at most 1");
        Check(input, Save("Hal,Kilns,1\nHal,Looms,1", "plan.csv"), "--explain", "Hal", "Kilns")
            .Exits()
            .Prints("they are together full time");
    }

    [Fact]
    public void Check_judges_fractions_by_the_worst_seat()
    {
        string plan = Save("Hal,Kilns,1\nIvo,Kilns,1/2\nJo,Kilns,1/2\nIvo,Looms,1/2", "plan.csv");
        Outcome outcome = Check(Averaged, plan, "--seats", "worst", "--format", "json").Exits(1);
        Assert.Contains(outcome.Json["blockingPairs"]!.AsArray(), pair =>
            $"{pair!["left"]} {pair["right"]} {pair["rightUtility"]}" == "Ivo Kilns 3");
    }
}
