using Smc.CodeFixes;
using Smc.Generators.Tests.Analysis;

namespace Smc.Generators.Tests.CodeFixes;

/// <summary>Each test holds several diagnostics, so that Fix All is tried as well.</summary>
public sealed class WholePlacementsFixTests
{
    [Fact]
    public Task Options_that_set_nothing_become_the_ready_made_ones() => AssertFixesAsync(
        """
                SolveOptions none = null;
                Teams.{|SMC108:Solve|}().Matching.Instance.ToString();
                Teams.{|SMC108:SolveAsync|}(cancellationToken: default);
                Teams.Instance.{|SMC108:Solve|}(cancellationToken: default, options: new());
                Teams.{|SMC108:Solve|}(none);
        """,
        """
                SolveOptions none = null;
                Teams.Solve(SolveOptions.WholePlacements).Matching.Instance.ToString();
                Teams.SolveAsync(SolveOptions.WholePlacements, cancellationToken: default);
                Teams.Instance.Solve(cancellationToken: default, options: SolveOptions.WholePlacements);
                Teams.Solve(SolveOptions.WholePlacements);
        """);

    [Fact]
    public Task Other_settings_are_kept_as_they_were_written() => AssertFixesAsync(
        """
                Teams.{|SMC108:Solve|}(new SolveOptions { Seed = 7, MutualOnly = true });
                Teams.{|SMC108:Solve|}(new()
                {
                    Seed = 7, // This year's lot.
                });
                Teams.{|SMC108:Solve|}(new SolveOptions() with { Seed = 7 });
                Teams.{|SMC108:Solve|}(new() { Method = Method.Exact, Seed = 7 });
        """,
        """
                Teams.Solve(SolveOptions.WholePlacements with { Seed = 7, MutualOnly = true });
                Teams.Solve(SolveOptions.WholePlacements with
                {
                    Seed = 7, // This year's lot.
                });
                Teams.Solve(SolveOptions.WholePlacements with { Seed = 7 });
                Teams.Solve(new() { Method = Method.BestIntegral, Seed = 7 });
        """);

    [Fact]
    public Task A_local_is_left_alone_for_its_other_uses() => AssertFixesAsync(
        """
                SolveOptions seeded = new() { Seed = 7 };
                Teams.{|SMC108:Solve|}(seeded);
                Teams.{|SMC108:Solve|}(seeded with { MutualOnly = true });
        """,
        """
                SolveOptions seeded = new() { Seed = 7 };
                Teams.Solve(seeded with { Method = Method.BestIntegral });
                Teams.Solve(seeded with { Method = Method.BestIntegral, MutualOnly = true });
        """);

    private static Task AssertFixesAsync(string before, string after) =>
        Verify.FixAsync<WholePlacementsFix>(Calling(before), Calling(after));

    private static string Calling(string statements) =>
        $"{QuestionTests.Teams}\nclass Caller\n{{\n    void Run()\n    {{\n{statements}\n    }}\n}}";
}
