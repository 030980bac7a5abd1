namespace Smc.Generators.Tests.Reading;

/// <summary>The diagnostics about pins, forbidden pairs, minimums and groups.</summary>
public sealed class TermDiagnosticTests
{
    [Theory]
    [InlineData(
        "Pinned(R.X, {|SMC017:R.Y|})", "", "", "",
        "'Ada' has a capacity of 1 but is in 2 pinned pairs: 'Ada' and 'X'; 'Ada' and 'Y'")]
    [InlineData("Pinned(R.X)", "Pinned({|SMC017:R.X|})", "", "", "'X' has a capacity of 1 but is in 2 pinned pairs")]
    [InlineData("Pinned({|SMC017:R.X|})", "", "Forbidden(L.Ada)", "", "The pair of 'Ada' and 'X' is both pinned and forbidden")]
    [InlineData(
        "Pinned(R.X)", "Pinned({|SMC017:R.Y|})", "Group(\"Lee\", 1)", "Group(\"Lee\")", "The group 'Lee' has a capacity of 1")]
    [InlineData("", "", "{|SMC017:Minimum(2)|}", "", "The minimum of 'X', 2, is above its capacity of 1")]
    [InlineData(
        "{|SMC017:Capacity(2)|}", "", "Group(DayOfWeek.Monday, 1)", "", "Groups need single seats on the left, but 'Ada' has 2")]
    [InlineData("{|SMC017:Pinned|}", "", "", "", "[Pinned] on 'Ada' names no partner")]
    [InlineData("Forbidden({|SMC006:L.Ben|})", "", "", "", "is not an agent of the other side")]
    [InlineData("Minimum({|SMC017:-1|})", "{|SMC017:Minimum|}", "", "", "The minimum of 'Ben' is missing")]
    [InlineData("{|SMC017:Group(\"Lee\", 1)|}", "", "", "", "groups are of right agents")]
    [InlineData("", "", "{|SMC017:Group(\"Lee\")|}", "{|SMC017:Group(7, 1)|}", "The group 'Lee' has no capacity")]
    [InlineData("", "", "Group(\"Lee\", 1)", "Group(\"Lee\", {|SMC017:2|})", "has a capacity of 1 and of 2")]
    [InlineData("", "", "Group(\"Lee\", {|SMC008:-1|})", "", "The capacity of the group 'Lee', -1")]
    public Task Terms_that_cannot_hold_are_errors_that_name_them(string ada, string ben, string x, string y, string message) =>
        Verify.DiagnosticsAsync(Declaration(ada, ben, x, y), message);

    [Theory]
    [InlineData("Pinned({|SMC015:R.Y|})", "Assigned(R.X)", "", "", "gives 'Ada' and 'Y' a weight of 0, but they are pinned")]
    [InlineData("Pinned(R.Y), {|SMC015:Assigned(R.Y, 0.5)|}", "", "", "", "a weight of 1/2, but they are pinned")]
    [InlineData("{|SMC015:Assigned(R.X)|}", "", "Forbidden(L.Ada)", "", "that pair is forbidden")]
    [InlineData("Capacity(2), {|SMC015:Assigned(R.X, 2)|}", "", "Capacity(2)", "", "a pair's weight is at most 1")]
    [InlineData(
        "Assigned(R.X)", "{|SMC015:Assigned(R.Y)|}", "Group(\"Lee\", 1)", "Group(\"Lee\")", "the group 'Lee' add up to 2")]
    [InlineData(
        "Assigned(R.X)", "Assigned(R.X)", "Capacity(2)", "{|SMC107:Minimum(1)|}",
        "gives 'Y' a load of 0, below its minimum of 1")]
    [InlineData("Assigned(R.Y), Forbidden(R.X)", "", "Forbidden(L.Ben)", "Forbidden(L.Ben)", null)]
    public Task A_plan_is_checked_against_the_terms(string ada, string ben, string x, string y, string? message) =>
        Verify.DiagnosticsAsync(Declaration(ada, ben, x, y), message);

    [Theory]
    [InlineData(
        "[Pinned] int {|SMC017:M|}(string person, Uri team) => 1;", "a method that takes (string, Uri) and returns a bool")]
    [InlineData("[Forbidden] (Uri, string)[] {|SMC017:M|} => [];", "IEnumerable<(string, Uri)>")]
    [InlineData("[Pinned(1)] (string, Uri)[] {|SMC017:M|} => [];", "takes no arguments")]
    [InlineData("[Minimum] double {|SMC017:M|}(Uri team) => 1;", "A [Minimum] method takes one")]
    [InlineData("[Group] int {|SMC017:M|}(Uri team) => 1;", "Add a method marked [GroupCapacity] that takes one int")]
    [InlineData("[Group] int {|SMC017:M|}(string person) => 1;", "takes one Uri and returns its group")]
    [InlineData("[GroupCapacity] int {|SMC017:M|}(int group) => 1;", "no method is marked [Group]")]
    [InlineData("[Group] int G(Uri team) => 1; [GroupCapacity] int {|SMC017:M|}(string group) => 1;", "takes one int")]
    [InlineData("[{|SMC104:Minimum(1)|}] public int Field;", "has no effect here")]
    public Task SMC017_stands_on_a_member_that_does_not_fit(string members, string message) => Verify.DiagnosticsAsync(
        $$"""
        [SmcInstance] partial class C
        {
            [Left] string[] People => [];
            [Right] Uri[] Teams => [];
            [LeftRanking] Uri[] Wishes(string person) => [];
            {{members}}
        }
        """,
        message);

    [Fact]
    public async Task Pins_in_a_file_that_contradict_are_an_error_there_and_on_the_attribute()
    {
        Build build = await new UserProject("[SmcInstance(File = \"pairs.csv\", PinnedFile = \"pins.csv\")] partial class C;")
            .WithFile("/pairs.csv", Examples.PairList).WithFile("/pins.csv", "left,right\nAda,Xi\nBen,Xi\n").BuildAsync();

        Assert.Equal(["SMC017", "SMC017"], build.Ids);
        Assert.Equal(
            ["/pins.csv", "/project/Source0.cs"], build.Warnings.Select(error => error.Location.GetLineSpan().Path).Order());
        Assert.All(build.Warnings, error => Assert.Contains("'Ada' and 'Xi'; 'Ben' and 'Xi'", error.ToString()));
    }

    private static string Declaration(string ada, string ben, string x, string y) => $$"""
        [SmcInstance] partial class C
        {
            [Left] enum L { [Valuations(2, 1), {{ada}}] Ada, [Valuations(2, 1), {{ben}}] Ben }
            [Right] enum R { [Valuations(1, 1), {{x}}] X, [Valuations(1, 1), {{y}}] Y }
        }
        """;
}
