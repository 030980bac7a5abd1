using System.Net.Mime;
using Smc.Reports.Letters;
using Smc.Reports.Outcomes;
using Smc.Reports.Pages;
using Smc.Reports.Workbooks;

namespace Smc.Reports;

/// <summary>
/// The workbook, both reports and the letters of one solution, as <c>smc solve</c> writes them. A file is made only when it is
/// written. Any number of threads may use it at once.
/// </summary>
/// <remarks>
/// If someone is unplaced or a minimum is missed, the first writing of the workbook or the private report may search for up to
/// three seconds, to say whether giving up stability would help.
/// </remarks>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed class SolutionReports<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private readonly Answer _answer;
    private readonly Instance<TLeft, TRight> _addressees;

    /// <summary>The files of an answer. <paramref name="addressees"/> has the caller's own agents, in the same order.</summary>
    internal SolutionReports(Answer answer, Instance<TLeft, TRight> addressees)
    {
        _answer = answer;
        _addressees = addressees;
    }

    /// <summary>
    /// An Excel workbook for the coordinator: a summary, a sheet for each side, the pairs and any rota. It holds ranks or
    /// valuations, and the other columns of any table that the instance was read from, so it is not for publishing.
    /// </summary>
    public ReportFile Workbook => field ??= new("plan.xlsx", WorkbookType, stream => PlanWorkbook.Write(_answer, stream));

    /// <summary>
    /// An HTML page for the coordinator, which shows the result and explains any pair. It holds every valuation and rank, so it
    /// is not for publishing.
    /// </summary>
    public TextReportFile PrivateReport => field ??= Page("private-report.html", isPublic: false);

    /// <summary>
    /// An HTML page for publishing. It shows who is with whom, by name, and the totals. It holds nobody's valuations, ranks or
    /// utility.
    /// </summary>
    public TextReportFile PublicReport => field ??= Page("public-report.html", isPublic: true);

    /// <summary>A letter for each left agent, placed or not, in the instance's order.</summary>
    public IReadOnlyList<Letter<TLeft>> LeftLetters => field ??= LettersTo(MarketSide.Left, _addressees.Left);

    /// <summary>A letter for each right agent, placed or not, in the instance's order.</summary>
    public IReadOnlyList<Letter<TRight>> RightLetters => field ??= LettersTo(MarketSide.Right, _addressees.Right);

    private LetterWriter Writer => field ??= LetterWriter.For(_answer);

    private TextReportFile Page(string fileName, bool isPublic) =>
        new(fileName, MediaTypeNames.Text.Html, writer => HtmlReport.Write(_answer, writer, isPublic));

    private IReadOnlyList<Letter<T>> LettersTo<T>(MarketSide which, IReadOnlyList<T> agents)
        where T : notnull
    {
        LetterWriter letters = Writer;
        Side side = which == letters.People.Which ? letters.People : letters.People.Other;
        string? folder = side == letters.People ? null : FileNames.Safe(side.Noun.Many);

        // A file has its reader's name as JSON and CSV give it, and not the title, so that a script can pair them.
        string[] files = FileNames.For(_answer.Instance.NamesOf(which).All);
        return [.. agents.Select((agent, index) =>
            new Letter<T>(agent, folder, $"{files[index]}.html", writer => letters.Write(side, index, writer)))];
    }
}
