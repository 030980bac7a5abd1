using System.Text;
using static Smc.Generators.Tests.Support.Examples;

namespace Smc.Generators.Tests.Emission;

/// <summary>Labels that are no identifiers, and files too large for object initialisers or string literals.</summary>
public sealed class LabelTests
{
    private const string Members =
        "Placement.Instance.Left.Select(agent => (Placement.Instance.LeftName(agent), agent.ToString())).ToArray()";

    private static readonly (string Label, string Member)[] Awkward =
    [
        ("m1", "m1"),
        ("data platform", "DataPlatform"),
        ("3rd floor", "_3rdFloor"),
        ("17", "_17"),
        ("1.7", "_1_7"),
        ("Zoë Müller", "ZoëMüller"),
        ("李雷", "李雷"),
        ("O'Neill \"Red\"", "ONeillRed"),
        ("a\"\"\"\"b", "AB"),
        ("two\nlines", "TwoLines"),
        ("next\u2028line\u0085here", "NextLineHere"),
        ("</summary> & <b>", "SummaryB"),
        (@"C:\u0041\n */ {x}", "CU0041NX"),
        ("left\u202Eright", "LeftRight"),
        ("🙂", "Agent_2"),
        ("?", "Agent"),
        ("class", "class"),
        ("value__", "Value__"),
        ("ToString", "ToString"),
        ("Engineer", "Engineer"),
        (new string('é', 1000), "É" + new string('é', 199)),
    ];

    [Fact]
    public async Task Labels_with_spaces_leading_digits_accents_quotes_line_breaks_or_markup() =>
        Assert.Equal(Awkward, await WithLabels(Awkward.Select(agent => agent.Label)).EvaluateAsync<(string, string)[]>(Members));

    [Fact]
    public async Task Labels_stay_harmless_in_the_comments_on_the_data()
    {
        string generated = (await WithLabels(Awkward.Select(agent => agent.Label)).BuildAsync()).Generated;

        Assert.Contains("// 'data platform' and 'x'\n", generated);
        Assert.DoesNotMatch(@"[\r\u0085\u2028\u202E]", generated);
    }

    [Theory]
    [InlineData(100, false)]
    [InlineData(95, true)]
    public async Task Data_near_the_most_lines_that_get_comments(int count, bool hasComments)
    {
        UserProject project = WithLabels(Enumerable.Range(0, count).Select(agent => $"a{agent}"));

        Build build = await project.WithProbe("Placement.Instance.PairCount").BuildAsync();

        Assert.Equal(count, build.RunProbe());
        Assert.Equal(hasComments, build.Generated.Contains("// 'a0' and 'x'", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Labels_that_are_equal_once_made_identifiers_keep_their_members_in_any_order()
    {
        (string Label, string Member)[] agents =
            [("Ann Lee", "AnnLee_3"), ("Ann-Lee", "AnnLee_4"), ("AnnLee", "AnnLee"), ("AnnLee_2", "AnnLee_2")];

        Assert.Equal(agents, await WithLabels(agents.Select(agent => agent.Label)).EvaluateAsync<(string, string)[]>(Members));
        Assert.Equal(
            agents.Reverse(),
            await WithLabels(agents.Reverse().Select(agent => agent.Label)).EvaluateAsync<(string, string)[]>(Members));
    }

    [Fact]
    public async Task The_most_pairs_that_can_be_embedded()
    {
        StringBuilder pairs = new();
        for (int pair = 0; pair < 250_000; pair++)
        {
            pairs.Append('a').Append(pair / 500).Append(",b").Append(pair % 500).Append(',').Append(1 + (pair % 97)).Append(",1/")
                .Append(1 + (pair % 89)).Append('\n');
        }

        Assert.Equal(
            $"250000 1/{1 + (249_999 % 89)} True",
            await FileProject(pairs.ToString()).EvaluateAsync<string>("""
                $"{Placement.Instance.PairCount} {Placement.RightValuations[Placement.Mentor.b499, Placement.Engineer.a499]} "
                    + Placement.Solve(new() { Method = Method.LeftProposing }).Matching.IsStable()
                """));
    }

    [Fact]
    public async Task The_most_agents_that_can_be_embedded() => Assert.Equal(
        "a64999", await WithLabels(Enumerable.Range(0, 65_000).Select(agent => $"a{agent}")).EvaluateAsync<string>(
            "Placement.Instance.Left[^1].ToString()"));

    private static UserProject WithLabels(IEnumerable<string> labels) =>
        FileProject("left,right,left_value,right_value\n"
            + string.Concat(labels.Select(label => $"\"{label.Replace("\"", "\"\"")}\",x,1,1\n")));
}
