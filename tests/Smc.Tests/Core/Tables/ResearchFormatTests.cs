using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class ResearchFormatTests
{
    private const string Alternatives =
        "# DATA TYPE: toi\n# ALTERNATIVE NAME 1: Owls, \"barn\"\n# ALTERNATIVE NAME 2: Yew\n# ALTERNATIVE NAME 3: Yew\n";

    [Fact]
    public void PrefLib_gives_each_voter_a_list() => Assert.Equal(
        "Voter 1: 1 Yew, 2 Owls, \"barn\", 2 Yew (3) | Voter 2: 1 Yew, 2 Owls, \"barn\", 2 Yew (3) | Voter 3: 1 Yew (3)",
        Read(Alternatives + "2: 2,{1, 3}\n1: 3").Lists());

    [Fact]
    public void PrefLibs_older_form_is_known_by_its_extension()
    {
        Core.TableSet tables =
            new() { LeftRanks = Core.TableSource.FromText("old.SOI", "2\n1,Owls \n2,Yew \n2,2,2\n1,2,1\n1,1") };
        Instance<string, string> instance =
            Restated(stated => Files.InputFiles.ToInstance(Core.TableReader.Read(tables, stated), stated), options: null);
        Assert.Equal("Voter 1: 1 Yew, 2 Owls | Voter 2: 1 Owls", instance.Lists());
    }

    [Theory]
    [InlineData("1: 1,4", "4 is not one of the alternatives")]
    [InlineData("1: 1,2,1", "listed twice")]
    [InlineData("1: 1,{2,3", "never closed")]
    [InlineData("many: 1", "number of voters")]
    [InlineData("999999999: 1", "limit of 100,000 agents")]
    [InlineData("# DATA TYPE: cat", "holds no rankings")]
    public void A_bad_order_is_reported_at_its_line(string line, string words) =>
        Refused(() => Read(Alternatives + line), 5, 1, words);

    [Theory]
    [InlineData("2 2\n1 2 1\n2 (1 2)\n1 2 1\n2 (1 2)", 1)]
    [InlineData("2 2\n1 2 1\n2 (1 2)\n1 2 2 1\n2 1 (1 2)", 2)]
    [InlineData("0\r\n2\r\n2\r\n1: 2 1\r\n2: (1 2)\r\n\r\n1: 7: 2 1\r\n2: 1: (1 2)\r\n", 7)]
    public void The_text_format_is_read_with_or_without_seats(string text, int seats)
    {
        Instance<string, string> instance = Read(instance: text);
        Assert.Equal("1: 1 2, 2 1 | 2: 1 1, 1 2", instance.Lists());
        Assert.Equal("1: 1 2, 2 1 | 2: 1 1, 1 2", instance.Lists(MarketSide.Right));
        Assert.Equal(seats, instance.RightCapacity("1"));
    }

    [Fact]
    public void A_capacity_that_could_be_a_first_choice_is_told_by_who_lists_whom()
    {
        Assert.Equal(2, Read(instance: "2\n1\n1 1\n2\n1 2 1").RightCapacity("1"));
        Assert.Equal(1, Read(instance: "2 1\n1 1\n2 1\n1 2 1").RightCapacity("1"));
        Refused(() => Read(instance: "2 2\n1 1 2\n2 2\n1 2 1\n2 2 1"), 4, 1, "a capacity or a first choice");
    }

    [Fact]
    public void Lecturers_become_groups_whose_projects_share_their_lists()
    {
        Instance<string, string> instance = Read(instance: "2 3 2\n1 1 3\n2 2\n1 1 8\n2 2 8\n3 1 9\n8 2 2 1\n9 1 1");
        Assert.Equal("1: 1 2, 2 1 | 2: 1 2, 2 1 | 3: 1 1", instance.Lists(MarketSide.Right));
        Assert.Equal(["8", "8", "9"], instance.Right.Select(instance.RightGroup));
        Assert.Equal((2, 2), (instance.GroupCapacity("8"), instance.RightCapacity("2")));
    }

    [Theory]
    [InlineData("2 1\n1 1\n1 1", 1, "announce 3 lines, but 2 follow")]
    [InlineData("1 1\n1 5\n1 (1)", 2, "5 is not one of the right agents")]
    [InlineData("1 1\n1 1 1\n1 (1)", 2, "1 is listed twice")]
    [InlineData("2 1\n1 1\n1 1\n1 (1)", 3, "on line 2 and on line 3")]
    [InlineData("1 1\n1 one\n1 1", 2, "'one' is not expected")]
    [InlineData("1 1 1\n1 1\n1 1 4\n1 1 1", 3, "one of the lecturers")]
    public void A_fault_in_the_text_format_is_reported_at_its_line(string text, int line, string words) =>
        Refused(() => Read(instance: text), line, 1, words);

    [ReferenceTheory]
    [InlineData(Method.LeftProposing, 1)]
    [InlineData(Method.RightProposing, 2)]
    public void Another_tools_student_project_answers_are_reproduced(Method method, int column)
    {
        Instance<string, string> instance =
            Restated(stated => Instance.FromTextFile(ReferenceData.PathOf("peers/spa-60.txt"), stated), options: null);
        IEnumerable<(string, string)> expected = File.ReadLines(ReferenceData.PathOf("peers/spa-60.expected.csv")).Skip(1)
            .Select(line => line.Split(','))
            .Where(cells => cells[column].Length > 0)
            .Select(cells => (cells[0], cells[column]));
        Assert.Equal(expected, instance.Solve(new() { Method = method }).Matching.Pairs.Select(pair => (pair.Left, pair.Right)));
    }
}
