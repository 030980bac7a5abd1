using System.Net;
using System.Text.RegularExpressions;
using Smc.Reports.Letters;

namespace Smc.Tool.Tests.Reports.Letters;

public partial class StatementTests : CourseTest
{
    private string Letters => PathOf("letters");

    [Fact]
    public void Each_reason_is_true_of_the_lists_that_were_given()
    {
        (string[] students, string[] studios) = (Names("Pupil", 9), Names("Room", 4));
        HashSet<string> reasons = [];
        for (int seed = 0; seed < 12; seed++)
        {
            Random random = new(seed);
            Dictionary<string, string[]> lists = students.Select(name => (name, Some(studios, 3)))
                .Concat(studios.Select(name => (name, Some(students, 7)))).ToDictionary();
            (string Left, string Right) forbidden = (students[0], lists[students[0]][0]);
            string[] input =
            [
                "--left-ranks", Save(Lists(students), "students.csv"), "--right-ranks", Save(Lists(studios), "studios.csv"),
                "--capacities", Save(string.Concat(studios.Select(name => $"{name},2\n")), "seats.csv"),
                "--forbidden", Save($"left,right\n{forbidden.Left},{forbidden.Right}", "forbidden.csv"),
            ];
            Dictionary<string, string> places = Solve(input, "--statements", Letters, "--format", "json").Exits()
                .Json["pairs"]!.AsArray()
                .ToDictionary(pair => $"{pair!["left"]}", pair => $"{pair!["right"]}");
            foreach (string student in students)
            {
                string page = File.ReadAllText(Path.Combine(Letters, $"{student}.html"));
                Dictionary<string, string> given = ReasonsOf(page);
                Assert.Equal(
                    lists[student].TakeWhile(studio => studio != places.GetValueOrDefault(student)).Order(), given.Keys.Order());
                Assert.DoesNotContain(students, other => other != student && page.Contains(other, StringComparison.Ordinal));
                foreach ((string studio, string reason) in given)
                {
                    bool isOutranked = lists[studio].TakeWhile(other => other != student).Count(other =>
                        places.GetValueOrDefault(other) == studio) == 2;
                    string expected = (student, studio) == forbidden ? "The organisers ruled this pairing out."
                        : !lists[studio].Contains(student) ? "Did not list you."
                        : isOutranked ? "Full. Every place went to someone ranked above you."
                        : "no reason";
                    Assert.EndsWith(expected, reason, StringComparison.Ordinal);
                    reasons.Add(expected);
                }
            }

            string[] Some(string[] partners, int count) => [.. partners.OrderBy(_ => random.Next()).Take(count)];
            string Lists(string[] agents) => string.Concat(agents.Select(agent => $"{agent},{string.Join(',', lists[agent])}\n"));
        }

        Assert.Equal(3, reasons.Count);
    }

    [Theory]
    [InlineData("Hal,Kilns,5,917\nIvo,Kilns,4,917", "", "a tie was settled for someone else")]
    [InlineData("Hal,Kilns,5,917\nIvo,Kilns,4,613", "", "rated above you")]
    [InlineData("Hal,Kilns,500,613\nIvo,Kilns,4,917", "--method max-welfare", "you have grounds to object")]
    [InlineData("Hal,Kilns,500,613\nIvo,Kilns,4,917", "--periods 1 --epsilon 0.5", "by less than the margin")]
    [InlineData("Hal,Looms,5,917\nIvo,Kilns,4,0", "--mutual-only", "Did not ask for you.")]
    public void A_reason_holds_no_valuation_but_the_readers(string pairs, string options, string reason)
    {
        Solve([Save(pairs)], [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--statements", Letters]).Exits();
        string page = File.ReadAllText(Path.Combine(Letters, "Ivo.html"));
        Holds(page, "You have not been placed.", "you gave 4", reason);
        Assert.DoesNotMatch("Hal|917|613|500", page);
    }

    [Fact]
    public void A_rota_and_a_pin_are_told()
    {
        Run("solve", Save(Mentoring), "--periods", "2", "--statements", Letters).Exits();
        Holds(File.ReadAllText(Path.Combine(Letters, "Ben.html")), "for 1/2 of the time", "Period 2");
        Solve(Ranked, "--pinned", Save("left,right\nHal,Looms", "pins.csv"), "--statements", Letters).Exits();
        Holds(File.ReadAllText(Path.Combine(Letters, "Hal.html")), "The organisers fixed your place in advance.");
        Assert.False(File.Exists(Path.Combine(Letters, "Ben.html")));
    }

    [Fact]
    public void After_a_draw_the_place_is_the_drawn_one()
    {
        Outcome outcome = Run("solve", Save(Mentoring), "--draw", "1", "--statements", Letters, "--format", "json").Exits();
        string page = File.ReadAllText(Path.Combine(Letters, "Ben.html"));
        Holds(page, $"You are placed with <b><bdi>{outcome["draw.pairs.1.right"]}<", "Your chances were: 1/2 for");
    }

    [Fact]
    public void Any_names_stay_apart_and_inside_the_folder()
    {
        string[] names = [.. HostileNames, "../out", "..", "/etc/x", "a/b", "a\\b", "a_b", "CON", "Ann",
            "ANN", "Ann (2)", new('é', 300), new('é', 301)];
        Solve([Save(Opposed(names, ["x", "y"])), "--case", "keep"], "--method", "left-proposing", "--statements", Letters)
            .Exits();
        string[] files = Directory.GetFiles(Letters);
        Assert.Equal(names.Length, files.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.Equal(["letters", "pairs.csv"], Directory.GetFileSystemEntries(Folder).Select(Path.GetFileName).Order());
        Assert.All(files, file => Assert.DoesNotMatch("<script|<img", File.ReadAllText(file)));
        Holds(File.ReadAllText(Path.Combine(Letters, "a_b.html")), "<title>a_b</title>");
    }

    [Theory]
    [InlineData("Zoë O'Neill", "Zoë O'Neill")]
    [InlineData("../x", "_.._x")]
    [InlineData("nul.txt", "_nul.txt")]
    [InlineData("a:b?. ", "a_b_")]
    public void A_file_is_named_after_its_person(string name, string file) => Assert.Equal(file, FileNames.Safe(name));

    [Fact]
    public void A_folder_that_holds_anything_else_is_refused_and_kept()
    {
        Solve(Ranked, "--statements", Letters).Exits();
        string own = Save("mine", "letters/notes.html");
        Solve(Ranked, "--statements", Letters).Refuses("'notes.html', which is not a statement");
        Assert.Equal("mine", File.ReadAllText(own));
        Solve(Ranked, "--statements", own).Refuses("not a folder");
        Solve(Ranked, "--statements", PathOf("no/letters")).Refuses("does not exist");
        File.Delete(own);
        Solve(Ranked, "--statements", Letters + "/", "--output", PathOf("letters/plan.csv")).Refuses("another output");
        Assert.Empty(Directory.GetFileSystemEntries(Folder, ".smc-*"));
    }

    private static Dictionary<string, string> ReasonsOf(string page) => Entry().Matches(page)
        .SelectMany(entry => Partner().Matches(entry.Groups[1].Value).Select(name =>
            (name.Groups[1].Value, WebUtility.HtmlDecode(entry.Groups[2].Value))))
        .ToDictionary();

    [GeneratedRegex("<dt>(.*?)</dt><dd>(.*?)</dd>")]
    private static partial Regex Entry();

    [GeneratedRegex("<bdi>(.*?)</bdi>")]
    private static partial Regex Partner();
}
