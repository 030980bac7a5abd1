namespace Smc.Tool.Tests.Reports;

/// <summary>What the public report and the letters must not give away.</summary>
public class PrivacyTests : TitledTest
{
    private const string Studios = "Studio,Choice 1,Choice 2\nKilns,11,12\nLooms,12,11";

    private string Notice => PathOf("notice.html");

    [Theory]
    [InlineData("Name,Parent first name,Parent last name", "Hal Roe,Una,Secret", "Ivo Park,Una,Secret")]
    [InlineData("Name,Tutor first name,Tutor last name", "Hal Roe,Una,Secret", "Ivo Park,Tom,Secret")]
    [InlineData("Student", "hal@secret.example", "ivo@secret.example")]
    public void Another_person_or_an_address_is_no_title(string headers, string first, string second)
    {
        string students = $"Student ID,{headers},Choice 1,Choice 2\n11,{first},Kilns,Looms\n12,{second},Looms,Kilns";
        Solve(Files(students, Studios), "--public-report", Notice).Exits();
        Assert.DoesNotContain("secret", File.ReadAllText(Notice), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void The_name_option_drops_the_titles_of_every_file()
    {
        string[] input = [.. Files("id,name,Choice 1,Choice 2\n11,Hal Roe,Kilns,\n12,Ivo Park,Looms,", Studios),
            "--left-columns", "id=id;name=name;choices=#3-#4",
            "--capacities", Save("id,name,seats\n11,Hal Roe,1\n12,Ivo Park,1", "seats.csv"),
            "--public-report", Notice];
        Holds(Solve(input).Exits().Error, "shows people by name");
        Holds(File.ReadAllText(Notice), "Hal Roe");
        Assert.DoesNotContain("by name", Solve(input, "--left-name", "id").Exits().Error, StringComparison.Ordinal);
        Assert.DoesNotContain("Hal Roe", File.ReadAllText(Notice), StringComparison.Ordinal);
    }

    [Fact]
    public void An_address_on_a_public_page_is_warned_of() => Holds(
        Solve(Students("a@example.org=Hal", "b@example.org=", "c@example.org=Ivo"), "--public-report", Notice).Exits().Error,
        "shows an address",
        "b@example.org");

    [Fact]
    public void A_letter_gives_nobodys_place_in_a_shared_order()
    {
        string pupils = Save("Name,Mark,Choice 1,Choice 2\nAda,90,Owls,Yew\nBen,50,Yew,Owls", "pupils.csv");
        string[] input = ["--left-ranks", pupils, "--left-columns", "name=Name;merit=Mark;choices=#3-#4"];
        Solve(input, "--statements", PathOf("letters")).Exits();
        string letter = File.ReadAllText(PathOf("letters/options/Yew.html"));
        Holds(letter, "Ada", "Ben");
        Assert.DoesNotMatch("your rank|your [a-z0-9]+ choice", letter);
    }

    [Fact]
    public void Inspection_tells_namesakes_apart() => Run(["inspect", .. Course]).Exits().Prints("1. Hal Roe (13)");
}
