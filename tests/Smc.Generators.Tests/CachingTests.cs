using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using static Smc.Generators.Tests.Support.Examples;

namespace Smc.Generators.Tests;

/// <summary>Which instances the steps that parse files ("Load") and write source ("Emit") run for again after an edit.</summary>
public sealed class CachingTests
{
    private readonly UserProject _project = new UserProject(
            InCode.Replace("(2, 1, 0)", "(Keen, 1, 0)"),
            FromFile,
            $"[SmcInstance] partial class Staffing {{ {Objects} }}",
            """
            [SmcInstance(File = "other.csv", Columns = ["left", "right", "left_value", "right_value"])] partial class Other;
            """,
            "class Unrelated;",
            "static partial class Mentoring { const int Keen = 2; }")
        .WithFile("/project/pairs.smc.csv", PairList)
        .WithFile("/project/other.csv", PairList)
        .WithFile("/project/notes.txt", "Nothing to do with Smc.");

    private readonly CSharpCompilation _compilation;
    private readonly GeneratorDriver _driver;

    public CachingTests()
    {
        _compilation = _project.Compile();
        _driver = _project.CreateDriver().RunGenerators(_compilation);
    }

    [Theory]
    [InlineData(4, "class Unrelated;", "class Unrelated { int _field; }")]
    [InlineData(0, "[SmcInstance]", "// Moved down.\n\n[SmcInstance]")]
    [InlineData(1, "class Placement;", "class Placement { static void Helper() { } }")]
    [InlineData(2, "U[engineer, mentor]", "2 * U[engineer, mentor]")]
    [InlineData(3, "partial class", "partial  class")]
    public void An_edit_that_changes_no_instance_reruns_nothing(int source, string before, string after) =>
        AssertReruns(Edit(source, before, after));

    [Fact]
    public void An_edit_to_one_instance_reruns_only_that_one() => AssertReruns(Edit(0, "(3, 0, 1)", "(4, 0, 1)"), "Mentoring");

    [Fact]
    public void An_edit_to_a_constant_in_another_file_is_noticed() => AssertReruns(Edit(5, "= 2", "= 5"), "Mentoring");

    [Fact]
    public void An_edit_to_one_file_reruns_only_its_instance()
    {
        GeneratorRunResult result = EditFile(0, PairList.Replace("Ada", "Abe"));

        AssertReruns(result, "Placement");
        Assert.Contains(
            result.GeneratedSources, source => source.SourceText.ToString().Contains("'Abe'", StringComparison.Ordinal));
    }

    [Fact]
    public void An_edit_to_an_unrelated_file_reruns_nothing() => AssertReruns(EditFile(2, "Still nothing."));

    private static void AssertReruns(GeneratorRunResult result, params string[] expected)
    {
        string[] instances = [.. result.GeneratedSources.Select(source => source.HintName.Split('.')[0])];
        Assert.Equal(["Mentoring", "Placement", "Staffing", "Other"], instances);
        foreach (string step in new[] { "Load", "Emit" })
        {
            Assert.Equal(
                expected,
                instances.Where(
                    (_, index) => result.TrackedSteps[step][index].Outputs[0].Reason != IncrementalStepRunReason.Cached));
        }
    }

    private GeneratorRunResult Edit(int source, string before, string after)
    {
        SyntaxTree tree = _compilation.SyntaxTrees[source];
        Assert.Contains(before, tree.ToString());
        SyntaxTree edited = tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after)));
        return _driver.RunGenerators(_compilation.ReplaceSyntaxTree(tree, edited)).GetRunResult().Results[0];
    }

    private GeneratorRunResult EditFile(int file, string text) =>
        _driver.ReplaceAdditionalText(_project.Files[file], new TextFile(_project.Files[file].Path, text))
            .RunGenerators(_compilation)
            .GetRunResult().Results[0];
}
