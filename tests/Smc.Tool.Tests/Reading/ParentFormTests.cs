namespace Smc.Tool.Tests.Reading;

/// <summary>Forms that ask for a parent's name, on which either the parents or their children may be the agents.</summary>
public class ParentFormTests : ReadingTest
{
    [Theory]
    [InlineData("Parent name,Pupil name", "Una,Ada", "Una", "Ada")]
    [InlineData("Parent name,Name of pupil", "Una,Ada", "Una", "Ada")]
    [InlineData("Parent name,Preferred name", "Una,Ada", "Una", "Ada")]
    [InlineData("Parent name,School name,Child", "Una,Hill,Ada", "Una", "Ada")]
    [InlineData("Parent name,Child's name as on passport", "Una,Ada", "Una", "Ada")]
    [InlineData("Parent name,Child's school name,Child's name", "Una,Hill,Ada", "Una", "Ada")]
    [InlineData("Parent name,Child's best friend's name,Child's name", "Una,Cy,Ada", "Una", "Ada")]
    [InlineData("Parent first name,Parent surname,Child first name,Child surname", "Una,Roe,Ada,Ito", "Una Roe", "Ada Ito")]
    [InlineData("Child first name,Parent surname,Child surname", "Ada,Roe,Ito", "Ada Roe", "Ada Ito")]
    public void A_parents_name_stands_and_a_warning_offers_the_childs(string header, string row, string parent, string child)
    {
        string[] input = Form(header, row);
        Assert.Equal($"{parent}-Owls", Solved(input));
        Assert.Equal($"{child}-Owls", Solved(Following(input, Run(["solve", .. input]).Exits(), "To go by")));
    }

    [Theory]
    [InlineData("Child's name,Parent name", "Ada,Una", "Ada")]
    [InlineData("Child's name (in capitals),Parent name,Preferred name", "Ada,Una,Addy", "Ada")]
    [InlineData("Pupil's first name,Pupil's last name in capitals,Parent name", "Ada,Ito,Una", "Ada Ito")]
    [InlineData("Swimmer name,Parent name,Member name", "Ada,Una,Hal", "Ada")]
    [InlineData("Parent name,Child's school name", "Una,Hill", "Una")]
    public void There_is_no_warning_without_a_doubt(string header, string row, string name)
    {
        string[] input = Form(header, row);
        Assert.Equal($"{name}-Owls", Solved(input));
        Assert.DoesNotContain("warning", Run(["solve", .. input]).Error);
    }

    [Theory]
    [InlineData("Una")]
    [InlineData("Ada")]
    public void The_other_sides_file_settles_it(string name)
    {
        string clubs = Save($"Club,Pick 1,Pick 2\nOwls,{name},");
        string[] input = [.. Form("Parent name,Child's name", "Una,Ada"), "--right-ranks", clubs];
        Assert.Equal($"{name}-Owls", Solved(input));
        Assert.DoesNotContain("warning", Run(["solve", .. input]).Error);
    }

    [Fact]
    public void Two_children_of_one_parent_are_not_taken_for_a_form_sent_twice()
    {
        const string Text = "Timestamp,Parent name,Child's name,Pick 1,Pick 2\n9:02,Una,Ada,Owls,\n9:05,Una,Ben,Yew,";
        string[] input = Arguments("--left-ranks A", Text, "");
        Outcome refusal = Run(["solve", .. input]).Exits(2);
        Assert.DoesNotContain("--repeats", refusal.Error);
        Assert.Equal("Ada-Owls Ben-Yew", Solved(Following(input, refusal, "To go by")));
    }

    private string[] Form(string header, string row) => Arguments("--left-ranks A", $"{header},Pick 1,Pick 2\n{row},Owls,", "");
}
