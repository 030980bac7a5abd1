using Smc.Core;

namespace Smc.Tests.Tables;

/// <summary>The sample table in the comment on <see cref="SheetHead"/>.</summary>
public class SheetHeadTests
{
    private const string Sample = """
        Club choices 2027
        Timestamp,    Name,  Owls,  Ferns,  Points - Owls
        1/9/27 9:00,  Ada,   1,     2,      1
        1/9/27 9:05,  Ben,   2nd,   dunno,  1
        1/9/27 9:20,  Cy,    ,      1,      1
        """;

    [Fact]
    public void The_sample_is_understood_as_its_comment_says()
    {
        SheetHead sheet = HeadOf(Sample, new InputOptions());

        Assert.Equal(2, sheet.Header?.Line);
        Assert.True(sheet.IsExport);
        Assert.Equal([2, 3, 4], sheet.Columns.Where(sheet.HoldsGrades));
        Assert.Equal([0, 1, 2, 3], sheet.AnswerColumns);
    }

    [Fact]
    public void A_stated_column_of_names_is_not_an_answer_column() =>
        Assert.Equal([0, 2, 3], HeadOf(Sample, new InputOptions { LeftNameColumn = "Name" }).AnswerColumns);

    [Fact]
    public void A_partner_called_Time_does_not_make_an_export() =>
        Assert.False(HeadOf("Name,Owls,Time\nAda,1,2\nBen,2,1", new InputOptions()).IsExport);

    private static SheetHead HeadOf(string text, InputOptions options)
    {
        Table table = new(TableSource.FromText("left", text), options, new ProblemLog()) { HoldsLists = true };
        return new SheetHead(table, MarketSide.Left, isRanked: true, new KnownNames());
    }
}
