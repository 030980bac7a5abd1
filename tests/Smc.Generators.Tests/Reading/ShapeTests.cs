using static Smc.Generators.Tests.Support.Examples;

namespace Smc.Generators.Tests.Reading;

/// <summary>The diagnostics about a class and its sides.</summary>
public sealed class ShapeTests
{
    private const string Left = "[Left] enum L { [Valuations(1)] A }";
    private const string Right = "[Right] enum R { X }";
    private const string Sides = Left + Right;

    [Theory]
    [InlineData(InCode)]
    [InlineData($"[SmcInstance] partial class C {{ {Examples.Objects} }}")]
    [InlineData($"partial struct Outer {{ [SmcInstance] partial class C {{ {Sides} }} }}")]
    [InlineData($"[SmcInstance] partial class C {{ {Sides} enum Other {{ A = 1, B = 1 }} "
        + "static int Assigned => 0; static void Solve(string path) { } }")]
    [InlineData(
        "[SmcInstance] partial class C { [Left] enum L { [Valuations(1)] A = 1, [Valuations(1)] B = 2, [Valuations(1)] C = 4 } "
            + Right + " }")]
    public Task A_sound_declaration_gets_no_diagnostic(string source) => Verify.DiagnosticsAsync(source);

    [Theory]
    [InlineData("[SmcInstance] class {|SMC001:C|} { " + Sides + " }", "Declare 'C' partial")]
    [InlineData("class Outer { [SmcInstance] partial class {|SMC001:C|} { " + Sides + " } }", "Declare 'Outer' partial")]
    public Task SMC001_names_the_type_that_is_not_partial(string source, string message) =>
        Verify.DiagnosticsAsync(source, message);

    [Theory]
    [InlineData("[{|SMC002:SmcInstance|}] partial class C { " + Left + " }", "no right side")]
    [InlineData("[{|SMC002:SmcInstance|}] partial class C { " + Right + " }", "no left side")]
    [InlineData("[SmcInstance] partial class C { " + Left + " [Right] enum {|SMC002:R|} { } }", "'R' has no agents")]
    [InlineData("[SmcInstance] partial class C { " + Sides + " [{|SMC002:Left|}] enum M { B } }", "Both 'L' and 'M'")]
    [InlineData("[SmcInstance] partial class C { [Left, {|SMC002:Right|}] enum L { A } }", "both sides")]
    [InlineData("[SmcInstance] partial class C { " + Left + " [{|SMC002:Right|}] int[] Teams => []; }", "only one is an enum")]
    [InlineData(
        "[SmcInstance] partial class C { " + Sides
            + " [{|SMC002:LeftValuation|}] static int V(L a, R b) => 1; }", "another form")]
    [InlineData(
        "[SmcInstance] partial class C { " + Sides + " [{|SMC002:Capacity|}] static int Seats(R b) => 1; }", "another form")]
    [InlineData("""[SmcInstance(File = "a.csv")] partial class C { [{|SMC002:Left|}] enum L { A } }""", "another form")]
    [InlineData("""[SmcInstance({|SMC002:CapacityFile = "a.csv"|})] partial class C;""", "LeftFile or LeftRanks")]
    [InlineData("""[SmcInstance(File = "a.csv", {|SMC002:RightFile = "b.csv"|})] partial class C;""", "sets File and RightFile")]
    [InlineData("""[SmcInstance({|SMC002:CapacityFile = "a.csv"|})] partial class C;""", "sets CapacityFile")]
    [InlineData(
        "[SmcInstance] partial class C { [Left] int {|SMC002:Count|} => 1; [Right] int[] Teams => []; }", "not a collection")]
    [InlineData(
        "[SmcInstance] partial class C { [Left] int[] {|SMC002:People|} { set { } } [Right] int[] Teams => []; }",
        "not a collection")]
    [InlineData(
        "[SmcInstance] partial class C { [Left] int[] {|SMC002:this|}[int i] => []; [Right] int[] Teams => []; }",
        "not a collection")]
    public Task SMC002_says_what_is_wrong_with_the_sides(string source, string message) =>
        Verify.DiagnosticsAsync(source, message);

    [Theory]
    [InlineData("[Left] enum L { [Valuations(1)] A = 1, {|SMC007:B|} = A }", "'B' has the same value as 'A'")]
    [InlineData("[Left] enum L { [Valuations(1)] A = 1, B = 0, {|SMC007:C|} }", "'C' has the same value as 'A'")]
    [InlineData("[Left, {|SMC007:Flags|}] enum L { [Valuations(1)] A = 1 }", "Remove [Flags]")]
    public Task SMC007_refuses_aliases_and_flags(string left, string message) =>
        Verify.DiagnosticsAsync($"[SmcInstance] partial class C {{ {left} {Right} }}", message);

    [Theory]
    [InlineData("[SmcInstance] partial class C { " + Sides + " static int {|SMC013:Instance|} => 0; }", "'Instance'")]
    [InlineData("[SmcInstance] partial class C { " + Sides + " static void {|SMC013:Solve|}() { } }", "'Solve'")]
    [InlineData(
        "[SmcInstance] partial class C { " + Sides
            + " static void {|SMC013:SolveAsync|}(SolveOptions o, System.Threading.CancellationToken t) { } }",
        "'SolveAsync'")]
    [InlineData("[SmcInstance] partial class C { " + Sides + " class {|SMC013:SmcData|}; }", "'SmcData'")]
    [InlineData("[SmcInstance] partial class {|SMC013:Models|} { " + Sides + " }", "'Models'")]
    [InlineData("[SmcInstance] partial class C<{|SMC013:Solve|}> { " + Sides + " }", "'Solve'")]
    [InlineData("[SmcInstance] partial class C { " + Examples.Objects + " void {|SMC013:ToInstance|}() { } }", "'ToInstance'")]
    [InlineData(
        "[SmcInstance] partial class C { [Left] enum L { [Valuations(1), Assigned(R.X)] A } " + Right
            + " int {|SMC013:Assigned|} => 0; }",
        "'Assigned'")]
    [InlineData("[{|SMC013:SmcInstance|}] partial class C { [Obsolete(\"\", true)] " + Sides + " }", "has to name 'L'")]
    [InlineData("[SmcInstance] file partial class {|SMC013:C|} { " + Sides + " }", "local to its file")]
    [InlineData("""[SmcInstance(File = "a.csv", {|SMC013:Left = "two words"|})] partial class C;""", "not a valid name")]
    [InlineData("""[SmcInstance(File = "a.csv", Left = "A", {|SMC013:Right = "A"|})] partial class C;""", "left side's enum too")]
    [InlineData("""[SmcInstance(File = "a.csv", {|SMC013:Left = "Models"|})] partial class C;""", "another generated member")]
    [InlineData("""[SmcInstance(File = "a.csv", Left = "Team")] partial class C { class {|SMC013:Team|}; }""", "'Team'")]
    [InlineData("""[SmcInstance(File = "a.csv", Left = "Team")] partial class {|SMC013:Team|};""", "'Team'")]
    public Task SMC013_names_the_obstacle(string source, string message) => Verify.DiagnosticsAsync(source, message);

    [Theory]
    [InlineData("class C { [{|SMC104:Left|}] enum L { [Valuations(1)] A } }", "[Left] has no effect")]
    [InlineData("[{|SMC104:Right|}] enum R { X }", "[SmcInstance]")]
    [InlineData(
        "enum E { [{|SMC104:Valuations(1)|}, {|SMC104:Valuation(A, 1)|}, {|SMC104:Capacity(2)|}] A }",
        "[Valuations] has no effect")]
    [InlineData(
        "class C { [{|SMC104:LeftValuation|}] int V(int a, int b) => 1; [{|SMC104:Capacity|}] int S(int a) => 1; }",
        "[LeftValuation] has no effect")]
    [InlineData(
        "[SmcInstance] partial class C { " + Left + " [Right] enum R { [{|SMC104:Assigned(L.A)|}] X } }", "marked [Left]")]
    [InlineData(
        "[SmcInstance] partial class C { " + Sides
            + " [{|SMC104:Capacity(2)|}] const int Seats = 2; }", "[Capacity] has no effect")]
    [InlineData(
        "[SmcInstance] partial class C { " + Sides
            + " [field: {|SMC104:Left|}] int[] More { get; } = []; }", "[Left] has no effect")]
    [InlineData(
        "[SmcInstance] partial class C { " + Examples.Objects + " void M() { [{|SMC104:RightValuation|}] int V() => 1; V(); } }",
        "[RightValuation] has no effect")]
    [InlineData("""[SmcInstance({|SMC104:Left = "Intern"|})] partial class C { """ + Sides + " }", "reads no file")]
    public Task SMC104_says_where_the_attribute_belongs(string source, string message) =>
        Verify.DiagnosticsAsync(source, message);

    [Fact]
    public Task SMC104_leaves_alone_other_attributes_of_the_same_names() =>
        Verify.DiagnosticsAsync("namespace Layout { class LeftAttribute : Attribute; [Left] enum Margin { Wide } }");
}
