using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class SharedOrderTests
{
    private const string Picks = "Name,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Owls,Yew\nCy,Owls,";
    private const string Expected = "Owls: 1 Ben, 2 Cy, 3 Ada | Yew: 1 Ben, 3 Ada";

    [Theory]
    [InlineData("Name,Rank,Pick 1,Pick 2\nAda,3,Owls,Yew\nBen,1,Owls,Yew\nCy,2,Owls,", null)]
    [InlineData("Name,n,a,b\nAda,70,Owls,Yew\nBen,0,Owls,Yew\nCy,2.5,Owls,", "name=Name;choices=a,b;priority=n")]
    [InlineData("Name,n,a,b\nAda,-1,Owls,Yew\nBen,81%,Owls,Yew\nCy,0.5,Owls,", "name=Name;choices=a,b;merit=n")]
    [InlineData("Name,a,b\nBen,Owls,Yew\nCy,Owls,\nAda,Owls,Yew", "name=Name;choices=a,b;priority=#row")]
    public void A_column_beside_the_choices_is_the_order_of_the_whole_other_side(string text, string? layout) => Assert.Equal(
        Expected,
            Read(text, options: new() { LeftColumns = layout is null ? null : TableLayout.Parse(layout) }).Lists(
                MarketSide.Right));

    [Theory]
    [InlineData("name,position\nBen,1\nCy,2\nAda,3", null)]
    [InlineData("Exam mark,Class,Pupil\n50,9a,Ada\n90,9b,Ben\n70,9a,Cy", null)]
    [InlineData("Ben\nCy\nAda", null)]
    [InlineData("Ada,1\nBen,9\nCy,5", "name=#1;merit=#2")]
    [InlineData("who,n\nAda,3rd\nBen,1st\nCy,2nd", "partner=who;value=n")]
    public void A_file_of_the_other_sides_names_is_the_order(string text, string? layout) => Assert.Equal(
        Expected,
            Read(Picks, text, new() { RightColumns = layout is null ? null : TableLayout.Parse(layout) }).Lists(
                MarketSide.Right));

    [Fact]
    public void Equal_marks_tie_and_whoever_has_none_comes_last_with_a_warning()
    {
        const string Marks = "name,mark\nCy,60\nBen,60\nZoe,99";
        Assert.StartsWith(
            "Owls: 1 Ben, 1 Cy, 3 Ada", Read(Picks, rightValues: Marks).Lists(MarketSide.Right), StringComparison.Ordinal);
        string warnings = Warnings(options => Read(Picks, options: options, rightValues: Marks));
        Assert.Contains("no place to 'Ada'", warnings, StringComparison.Ordinal);
        Assert.Contains("'Zoe', whom the preferences lack", warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void A_slip_in_a_name_or_a_second_set_of_preferences_is_refused()
    {
        Refused(() => Read(Picks, "name,rank\nBenn,1\nCy,2\nAda,3"), 2, 1, "Did you mean 'Ben'?");
        InputOptions options = new() { LeftColumns = TableLayout.Parse("name=Name;choices=#2,#3;priority=#row") };
        Refused(() => Read(Picks, "Owls,Ada\nYew,Ada", options), 0, 0, "other preferences already");
    }

    /// <summary>With one strict order, the only stable placement is the one in which people choose in that order.</summary>
    [Fact]
    public void The_result_is_that_of_choosing_in_turn()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            Random random = new(seed);
            string[] clubs = ["Owls", "Yew", "Oak", "Elm"];
            (int Mark, string[] Picks)[] pupils = [.. Enumerable.Range(0, 9).OrderBy(_ => random.Next())
                .Select(mark => (mark, clubs.OrderBy(_ => random.Next()).Take(random.Next(1, 4)).ToArray()))];
            string text = "Name,Mark,Picks\n"
                + string.Concat(pupils.Select(pupil => $"p{pupil.Mark},{pupil.Mark},{string.Join(';', pupil.Picks)}\n"));
            InputOptions options = new() { LeftColumns = TableLayout.Parse("name=Name;merit=Mark;list=Picks"), RightSeats = 2 };

            List<(string Pupil, string Club)> inTurn = [];
            foreach ((int mark, string[] picks) in pupils.OrderByDescending(pupil => pupil.Mark))
            {
                inTurn.AddRange([.. picks.Where(club => inTurn.Count(pair => pair.Club == club) < 2).Take(1)
                    .Select(club => ($"p{mark}", club))]);
            }

            Matching<string, string> matching = Read(text, options: options).Solve(new() { Periods = 1 }).Matching;
            Assert.Equal(inTurn.Order(), matching.Pairs.Select(pair => (pair.Left, pair.Right)).Order());
        }
    }
}
