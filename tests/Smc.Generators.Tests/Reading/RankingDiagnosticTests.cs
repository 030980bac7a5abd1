namespace Smc.Generators.Tests.Reading;

/// <summary>The diagnostics about rankings, in code and as methods.</summary>
public sealed class RankingDiagnosticTests
{
    [Theory]
    [InlineData("[Ranking(R.X, R.Y, {|SMC005:R.X|})] Ada", "'Ada' ranks 'X' twice")]
    [InlineData("[Ranking(new[] { R.X, R.Y }, new[] { {|SMC005:R.Y|} })] Ada", "'Ada' ranks 'Y' twice")]
    [InlineData("[Ranking(new[] { R.X, R.Y, {|SMC005:R.X|} })] Ada", "'Ada' ranks 'X' twice")]
    [InlineData(
        "[Ranking([R.X, new object[] { R.Y, {|SMC006:L.Ada|} }])] Ada",
        "The partner of 'Ada', L.Ada, is not an agent of the other")]
    [InlineData("[Ranking({|SMC006:\"X\"|}, {|SMC006:(R)7|}, {|SMC006:1|})] Ada", "Name a member of 'R'")]
    [InlineData("[{|SMC016:Ranking(R.X, new R[] { })|}] Ada", "has an empty tie")]
    [InlineData("[Ranking(R.X)] Ada, [{|SMC016:Valuations(1, 2)|}] Ben", "'Ben' has valuations, but 'Ada' has a ranking")]
    [InlineData("[Ranking(R.X)] Ada, {|SMC101:Ben|}, [Ranking] {|SMC101:Cy|}, [Pinned(R.Y)] Dee", "'Ben' ranks nobody")]
    [InlineData("[Ranking(R.X), {|SMC015:Assigned(R.Y)|}] Ada", "one of them does not rank the other")]
    public Task A_fault_in_a_list_stands_on_its_partner(string members, string message) =>
        Verify.DiagnosticsAsync(
            $"[SmcInstance] partial class C {{ [Left] enum L {{ {members} }} [Right] enum R {{ X, Y }} }}", message);

    [Theory]
    [InlineData("{|SMC016:RankValues = [3, -1]|}", "Ranking(R.X, R.Y)", "is negative")]
    [InlineData("{|SMC016:RankValues = [1, 2]|}", "Ranking(R.X, R.Y)", "RankValues")]
    [InlineData("{|SMC016:UnlistedLast = (MarketSides)8|}", "Ranking(R.X, R.Y)", "Use Left, Right or Both")]
    [InlineData("{|SMC104:UnlistedLast = MarketSides.Both|}", "Ranking(R.X, R.Y)", "the right side has no rankings")]
    [InlineData("{|SMC104:RankValues = [2, 1]|}", "Valuations(1, 1)", "neither side has rankings")]
    [InlineData("{|SMC104:Repeats = RepeatedAnswers.Last|}", "Ranking(R.X, R.Y)", "reads no file")]
    [InlineData(
        "{|SMC012:Expect = ValuationClass.Ternary|}, RankValues = [4, 3], UnlistedLast = MarketSides.Left", "Ranking(R.X)",
        "at 3")]
    public Task An_option_about_ranks_is_honoured_or_refused(string option, string attribute, string message) =>
        Verify.DiagnosticsAsync(
        $"[SmcInstance({option})] partial class C {{ [Left] enum L {{ [{attribute}] Ada }} [Right] enum R {{ X, Y }} }}",
        message);

    [Theory]
    [InlineData("[LeftRanking] int[] {|SMC016:M|}(string person) => [];", "returns an IEnumerable<Uri>")]
    [InlineData("[LeftRanking] Uri[] {|SMC016:M|}(string person, Uri team) => [];", "takes one string")]
    [InlineData("[LeftRanking] Uri[] A(string p) => []; [LeftRanking] Uri[] {|SMC016:B|}(string p) => [];", "Both 'A' and 'B'")]
    [InlineData(
        "[LeftRanking] Uri[] A(string p) => []; [LeftValuation] int {|SMC016:B|}(string p, Uri t) => 1;", "of the left side")]
    public Task SMC016_stands_on_a_ranking_method_that_does_not_fit(string members, string message) => Verify.DiagnosticsAsync(
        $"[SmcInstance] partial class C {{ [Left] string[] People => []; [Right] Uri[] Teams => []; {members} }}", message);

    [Theory]
    [InlineData("File = \"a.csv\", {|SMC002:LeftRanks = \"a.csv\"|}")]
    [InlineData("LeftFile = \"a.csv\", {|SMC002:LeftRanks = \"a.csv\"|}")]
    [InlineData("{|SMC002:PinnedFile = \"a.csv\"|}")]
    public Task SMC002_stands_on_files_that_give_a_side_twice_or_neither(string files) =>
        Verify.DiagnosticsAsync($"[SmcInstance({files})] partial class C;", "one file for each side", ("/a.csv", "Ada,Xi,1,1\n"));

    [Fact]
    public async Task A_form_that_was_sent_twice_names_the_property_that_settles_it()
    {
        Build build = await new UserProject("[SmcInstance(LeftRanks = \"form.csv\")] partial class C;")
            .WithFile("/form.csv", "name,1st choice,2nd choice\nAna,Bees,Kites\nAna,Kites,Bees\n").BuildAsync();

        Assert.Equal(2, build.Warnings.Length);
        Assert.All(build.Warnings, error => Assert.Contains("[SmcInstance(Repeats = …)]", error.ToString()));
    }
}
