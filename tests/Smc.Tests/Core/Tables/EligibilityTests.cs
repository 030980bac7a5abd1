using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class EligibilityTests
{
    private const string Picks = "Pupil,Pick 1,Pick 2\nAda Ito,Owls,Yew\nBen Li,Owls,Yew";

    [Theory]
    [InlineData("Name,Owls,Yew\nAda Ito,0,1\nBen Li,1,1")]
    [InlineData("Who may go where\nClub;Ben Li;Ada Ito\nYew;x;X\nOwls;x;")]
    [InlineData("First,Last,Class,May [Yew],May [Owls]\nAda,Ito,9a,TRUE,no\nBen,Li,9b,Yes,yes")]
    [InlineData("Ada Ito,Yew\nBen Li,Yew\nBen Li,Owls")]
    [InlineData("club,pupil\nYew,Ada Ito\nYew,Ben Li\nOwls,Ben Li")]
    [InlineData("pupil,club,allowed\nAda Ito,Owls,no\nAda Ito,Yew,yes\nBen Li,Yew,yes\nBen Li,Owls,yes")]
    [InlineData("Ada Ito,Yew\nBen Li,Owls,Yew")]
    [InlineData("Club,Open to\nOwls,Ben Li\nYew,\"Ada Ito, Ben Li\"")]
    public void Every_pair_that_is_not_allowed_is_forbidden(string text) =>
        Assert.Equal([new("Ada Ito", "Owls")], Read(Picks, eligible: text).Forbidden);

    [Theory]
    [InlineData(",1,2\n1,0,1\n2,1,1\n3,1,1")]
    [InlineData(",1,2,3\n1,0,1,1\n2,1,1,1")]
    [InlineData("s,p\n1,2\n2,1\n2,2\n3,1\n3,2")]
    public void Sides_that_are_numbered_alike_are_told_apart_by_their_sizes(string text) =>
        Assert.Equal([new("1", "1")], Read(pairs: "1,1,1,1\n2,2,1,1\n3,1,1,1", eligible: text).Forbidden);

    [Fact]
    public void A_pair_that_is_worth_nothing_is_forbidden_too_and_so_are_those_of_another_file()
    {
        Instance<string, string> instance = Read(pairs: "a,x,1,1\nb,y,1,1", eligible: "a,x\nb,y\nb,x", forbidden: "b,y");
        Assert.Equal([new("a", "y"), new("b", "y")], instance.Forbidden);
    }

    [Fact]
    public void Whoever_it_lacks_or_adds_gets_a_warning()
    {
        string warnings = Warnings(options => Read(Picks, options: options, eligible: "Name,Owls,Yew\nAda Ito,1,1\nZoe,1,1"));
        Assert.Contains("lacks 'Ben Li', who can therefore be in no pair", warnings, StringComparison.Ordinal);
        Assert.Contains("No other file has 'Zoe'", warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void A_slip_an_unclear_reply_or_an_ineligible_pin_is_refused()
    {
        Refused(() => Read(Picks, eligible: "Name,Owls,Yew\nAda Ito,1,1\nBen Lii,1,1"), 3, 1, "Did you mean 'Ben Li'?");
        Refused(() => Read(Picks, eligible: "Name,Owls,Yew\nAda Ito,1,maybe\nBen Li,1,1"), 2, 11, "neither yes nor no");
        Refused(() => Read(Picks, eligible: "Ada Ito,Yew\nBen Li,Owls", pinned: "Ada Ito,Owls"), 1, 1,
            "both pinned and forbidden");
    }
}
