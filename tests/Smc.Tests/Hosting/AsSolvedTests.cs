using System.Text.Json;
using Smc.Core;
using Smc.Files;
using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Hosting;

public class AsSolvedTests
{
    [Fact]
    public void A_saved_solution_is_checked_at_its_own_epsilon()
    {
        Instance<string, string> instance = Pairs("a,x,10,10\na,y,9,9\nb,x,9,9");
        Solution<string, string> solution = instance.Solve(SolveOptions.WholePlacements with { Epsilon = new Rational(1, 10) });
        Assert.All([solution.Matching, instance.ParseMatching(solution.ToJson())], matching =>
        {
            Assert.Equal((new Rational(1, 10), SeatRule.Worst), (matching.SolvedEpsilon, matching.SolvedSeats));
            Assert.Equal((false, true), (matching.IsStable(), matching.IsStableAsSolved()));
        });
    }

    [Fact]
    public void A_saved_solution_is_checked_afresh_by_its_own_seat_rule()
    {
        Instance<string, string> instance = Read(pairs: "a,X,1,9\nb,X,1,1\nc,X,1,4", seats: "X,2");
        string edited = instance.Solve(SolveOptions.WholePlacements).ToJson().Replace("\"c\"", "\"b\"", StringComparison.Ordinal);
        Matching<string, string> matching = instance.ParseMatching(edited);
        Assert.Equal((true, false), (matching.IsStable(), matching.IsStableAsSolved()));
    }

    [Fact]
    public void A_matching_saved_without_its_solution_does_not_pretend_to_know()
    {
        Instance<string, string> instance = Pairs("a,x,1,1");
        Matching<string, string> matching = instance.ParseMatching(JsonSerializer.Serialize(instance.Solve().Matching));
        Assert.Equal((null, null), (matching.SolvedEpsilon, matching.SolvedSeats));
        Assert.Throws<InvalidOperationException>(() => matching.IsStableAsSolved());
    }

    [Fact]
    public void The_names_under_which_results_record_reading_options_stay() => Assert.Equal(
        "encoding delimiter decimal-separator has-header columns left-file-rows right-file-rows capacity-side ignore-case "
        + "allow-unmatched-names has-ranks rank-values unlisted-last left-name-column right-name-column repeats scale "
        + "skip-columns rank-layout left-columns right-columns capacity-columns group-columns left-where right-where "
        + "capacity-where left-seats right-seats rename shift conflict",
        string.Join(' ', Enum.GetValues<InputOption>().Select(Smc.Hosting.Spelling.Of)
            .Where(name => RecordedOptions.Named(name) is not null)));
}
