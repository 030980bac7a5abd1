using System.Globalization;
using System.Text;
using Smc.Reports;

namespace Smc.Tool.Tests.Reports;

/// <summary>The public API of Smc.Reports, as an application uses it. All people are invented.</summary>
public class SolutionReportsTests : CourseTest
{
    private static readonly Student[] Students =
    [
        new("Ada Ito", "ada@secret.example", 3),
        new("Ada Ito", "ito@secret.example", 2),
        new("../Ben", "ben@secret.example", 1),
    ];

    private enum Studio
    {
        Kilns,
        Looms,
    }

    /// <summary>Everyone prefers Kilns, and both studios prefer a higher mark. Ben is left without a seat.</summary>
    private static Solution<Student, Studio> Placed => Instance
        .FromFunctions(Students, Enum.GetValues<Studio>(), (_, studio) => 7302 - (int)studio, (_, student) => student.Mark)
        .WithSideNames("student", "studio")
        .Solve(SolveOptions.WholePlacements);

    private static SolutionReports<Student, Studio> Named => Placed.ToReports(student => student.Name, studio => $"{studio}");

    [Theory]
    [InlineData(null, null, null)]
    [InlineData(2, null, null)]
    [InlineData(null, 5L, null)]
    [InlineData(null, null, 3)]
    public void An_application_gets_what_the_tool_writes(int? periods, long? draw, int? rounded)
    {
        string pairs = Save(Mentoring);
        string[] flags = [.. Flag("--periods", periods), .. Flag("--draw", draw), .. Flag("--schedule", rounded)];
        Solve(
            [pairs, "--seed", "4", "--lottery", .. flags],
            "--output", PathOf("tool.xlsx"), "--report", PathOf("private.html"), "--public-report", PathOf("public.html"),
            "--statements", PathOf("letters")).Exits();

        SolutionReports<string, string> reports = Instance.FromPairFile(pairs)
            .Solve(new SolveOptions { Periods = periods, Seed = 4 })
            .ToReports(new ReportOptions { IncludeLottery = true, DrawSeed = draw, RoundToPeriods = rounded });

        Assert.Equal(File.ReadAllBytes(PathOf("public.html")), reports.PublicReport.ToBytes());
        Assert.Equal(File.ReadAllText(PathOf("private.html")).Replace("pairs.csv &#183; ", ""), reports.PrivateReport.ToText());
        Assert.All(reports.LeftLetters.Concat(reports.RightLetters), letter =>
            Assert.Equal(File.ReadAllText(PathOf($"letters/{letter.RelativePath}")), letter.ToText()));
        File.WriteAllBytes(PathOf("application.xlsx"), reports.Workbook.ToBytes());
        Assert.All(["Summary", "Left agents", "Pairs", "Lottery outcomes"], sheet =>
            Assert.Equal(Spreadsheet.Rows(PathOf("tool.xlsx"), sheet), Spreadsheet.Rows(PathOf("application.xlsx"), sheet)));
        Check([pairs], PathOf("application.xlsx"), "--time-limit", "0").Exits();

        static string[] Flag(string name, long? value) => value is null ? [] : [name, $"{value}"];
    }

    [Fact]
    public void Each_letter_has_its_own_addressee_and_a_safe_file_name()
    {
        SolutionReports<Student, Studio> reports = Named;

        Assert.Equal(Students, reports.LeftLetters.Select(letter => letter.Addressee));
        Assert.Equal(
            ["Ada Ito (1).html", "Ada Ito (2).html", "_.._Ben.html"], reports.LeftLetters.Select(letter => letter.FileName));
        Assert.Equal(["studios/Kilns.html", "studios/Looms.html"], reports.RightLetters.Select(letter => letter.RelativePath));
        Holds(reports.LeftLetters[0].ToText(), "Ada Ito (1)", "You are placed with <b><bdi>Kilns");
        Holds(reports.LeftLetters[2].ToText(), "You have not been placed.");
        Assert.DoesNotContain("Ada", reports.LeftLetters[2].ToText());
    }

    [Fact]
    public void The_public_report_holds_no_valuation_and_no_other_property()
    {
        SolutionReports<Student, Studio> reports = Named;

        Holds(reports.PrivateReport.ToText(), "7302");
        Holds(reports.PublicReport.ToText(), "2 of 3 students are placed", "Ada Ito (2)");
        Assert.DoesNotMatch("730[12]|secret", reports.PublicReport.ToText());
    }

    [Fact]
    public void Agents_that_would_print_their_properties_or_their_type_are_refused()
    {
        string message = Assert.Throws<ArgumentException>(() => Placed.ToReports()).Message;

        Holds(message, "Student", "ToReports(left => left.Name");
        Assert.DoesNotContain("secret", message);
        Assert.Throws<ArgumentException>(() => ReportsOf(new object()));
        Assert.Throws<ArgumentException>(() => ReportsOf(new { Mail = "ada@secret.example" }));
        Assert.Throws<ArgumentException>(() => ReportsOf((Students[0], Term: 1)));
        Assert.Throws<ArgumentException>(() => ReportsOf(KeyValuePair.Create(1, Students[0])));
        Assert.Equal("(Ada, 1).html", ReportsOf(("Ada", Term: 1)).LeftLetters[0].FileName);
        Assert.Equal("Kilns.html", ReportsOf(Studio.Kilns).LeftLetters[0].FileName);

        static SolutionReports<T, int> ReportsOf<T>(T agent)
            where T : notnull => Instance.FromFunctions([agent], [1], (_, _) => 1, (_, _) => 1).Solve().ToReports();
    }

    [Fact]
    public void Titles_are_shown_unless_other_names_are_given()
    {
        InstanceFiles files = new()
        {
            LeftRanks = Save("Student ID,Name,Choice 1\n11,Hal Roe,Kilns", "students.csv"),
            RightRanks = Save("Studio,Choice 1\nKilns,11", "studios.csv"),
        };
        Solution<string, string> solution = Instance.FromFiles(files).Solve(SolveOptions.WholePlacements);

        Holds(solution.ToReports().PublicReport.ToText(), "Hal Roe");
        Assert.Equal("11.html", solution.ToReports().LeftLetters[0].FileName);
        Assert.DoesNotContain("Hal Roe", solution.ToReports(id => id, id => id).PublicReport.ToText());
    }

    [Fact]
    public void Other_names_change_neither_a_seeded_plan_nor_its_baseline()
    {
        Instance<int, int> tied =
            Instance.FromFunctions(Enumerable.Range(0, 8), Enumerable.Range(0, 8), (_, _) => 1, (_, _) => 1);
        Solution<int, int> solution = tied.Solve(SolveOptions.WholePlacements with { Seed = 3 });
        Matching<int, int> baseline = tied.Solve(new SolveOptions { Method = Method.LeftProposing, Seed = 3 }).Matching;

        File.WriteAllBytes(PathOf("plan.xlsx"), solution.ToReports(left => $"L{left}", right => $"R{right}").Workbook.ToBytes());

        Assert.Equal(
            solution.Matching.Pairs.Zip(baseline.Pairs, (pair, other) => $"L{pair.Left}|R{pair.Right}|1|1|R{other.Right}|"),
            Spreadsheet.Rows(PathOf("plan.xlsx"), "Left agents").Skip(1));
    }

    [Fact]
    public async Task A_stream_is_left_open_and_may_refuse_synchronous_writes()
    {
        SolutionReports<Student, Studio> reports = Named;
        using MemoryStream ordinary = new();
        using AsynchronousStream response = new();

        reports.PublicReport.WriteTo(ordinary);
        await reports.Workbook.WriteToAsync(response);

        ordinary.WriteByte((byte)'!');
        Assert.Equal(reports.PublicReport.ToText() + "!", Encoding.UTF8.GetString(ordinary.ToArray()));
        Assert.True(response.CanWrite);
        File.WriteAllBytes(PathOf("plan.xlsx"), response.ToArray());
        Assert.Empty(Spreadsheet.Flaws(PathOf("plan.xlsx")));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            reports.Workbook.WriteToAsync(response, new(canceled: true)));
    }

    [Fact]
    public void Files_are_the_same_in_any_culture_and_on_any_thread()
    {
        Solution<string, string> solution = Instance.FromPairFile(Save(Mentoring)).Solve(SolveOptions.Rota(2));
        string[] expected = [.. Pages(solution.ToReports()).Select(page => page.ToText())];
        TextReportFile[] pages = Pages(solution.ToReports());
        CultureInfo usual = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture =
                new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
            Assert.Equal(expected, pages.AsParallel().AsOrdered().Select(page => page.ToText()));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }

        static TextReportFile[] Pages(SolutionReports<string, string> reports) =>
            [reports.PrivateReport, reports.PublicReport, .. reports.LeftLetters, .. reports.RightLetters];
    }

    [Fact]
    public void A_wrong_argument_is_named()
    {
        Solution<string, string> rota = Instance.FromPairFile(Save(Mentoring)).Solve(SolveOptions.Rota(2));

        Assert.Throws<ArgumentException>("options", () => rota.ToReports(new ReportOptions { RoundToPeriods = 4 }));
        Assert.Throws<ArgumentOutOfRangeException>("RoundToPeriods", () => new ReportOptions { RoundToPeriods = 0 });
        Assert.Throws<ArgumentException>("stream", () =>
            rota.ToReports().Workbook.WriteTo(new MemoryStream([], writable: false)));
        Assert.Throws<ArgumentNullException>("leftName", () => rota.ToReports(null!, right => right));
    }

    private sealed record Student(string Name, string Mail, int Mark);

    /// <summary>Refuses synchronous writes, as the body of an ASP.NET Core response does.</summary>
    private sealed class AsynchronousStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new InvalidOperationException();

        public override void Flush() => throw new InvalidOperationException();

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            base.Write(buffer.ToArray(), 0, buffer.Length);
            return ValueTask.CompletedTask;
        }
    }
}
