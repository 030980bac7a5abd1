using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace Smc.Tool.Tests.Reports.Pages;

public class ReportTests : CourseTest
{
    private const string Overflows = "document.documentElement.scrollWidth > innerWidth";

    [Fact]
    public void The_page_holds_its_result_without_script_and_refers_to_nothing_else()
    {
        string page = File.ReadAllText(Report(Save(Mentoring), "--schedule", "4", "--draw", "1"));
        Assert.All(["Stable and optimal", "+7.14%", "A rota of 4 periods", "Seed 1", "Ben + Yan: 1/2"], part =>
            Assert.Contains(part, page, StringComparison.Ordinal));
        Assert.DoesNotMatch(@"https?:|\b(src|href)=|@import", page);
    }

    [BrowserFact]
    public Task A_person_can_type_names_pick_cells_and_filter() => Visit(Report(Save(Mentoring)), async page =>
    {
        Assert.Equal(["Stable and optimal", "7.5", "0%"], await Texts(page, "#verdict, #welfare, #gap"));
        await page.ClickAsync(".pair[data-left='1'][data-right='1']");
        Assert.Equal(
            ["Ben and Yan have no grounds to leave.", "They are together 1/2 of the time."],
            await Texts(page, "#explanation > p"));

        BoundingBox grid = (await (await page.QuerySelectorAsync(".cells")).BoundingBoxAsync())!;
        await page.Mouse.ClickAsync(grid.X + 5, grid.Y + grid.Height - 5);
        Assert.Equal(["Cy and Xi have no grounds to leave."], await Texts(page, ".verdict"));

        await page.EvaluateExpressionAsync("document.getElementById('left').select()");
        await page.Keyboard.TypeAsync("ben");
        Assert.Equal(["Ben would gain", "Xi would not gain"], await Texts(page, ".side p"));
        Assert.Equal(["0.5", "2", "3", "0"], await Texts(page, ".side b"));

        await page.TypeAsync("#filter", "zo");
        Assert.Equal(["Zoe"], await Texts(page, ".agents tbody tr:not([hidden]) th"));
    });

    [BrowserFact]
    public Task Hostile_names_stay_text_and_every_verdict_is_the_librarys()
    {
        string pairs = Save(Opposed(HostileNames, HostileNames));
        Matching<string, string> matching = Instance.FromPairFile(pairs).Solve(new() { Method = Method.MaxWelfare }).Matching;
        Rational epsilon = new(1, 50);
        string[] expected = [.. HostileNames
            .SelectMany(left => HostileNames.Select(right => matching.Explain(left, right, epsilon)))
            .Select(why => $"{why.Blocks} {why.Left.WouldGain} {why.Right.WouldGain}".ToLowerInvariant())];
        Assert.Contains("true true true", expected);
        return Visit(Report(pairs, "--method", "max-welfare", "--epsilon", "0.02", "--draw", "1"), async page =>
        {
            Assert.Equal(["Not stable"], await Texts(page, "#verdict"));
            Assert.Contains("<img src=x onerror=window.hacked=1>", await Texts(page, ".agents th"));
            Assert.Equal(expected, await page.EvaluateExpressionAsync<string[]>("""
                [...document.getElementById('left-names').options].flatMap(left =>
                    [...document.getElementById('right-names').options].map(right => {
                  document.getElementById('left').value = left.value;
                  document.getElementById('right').value = right.value;
                  document.getElementById('right').dispatchEvent(new Event('input'));
                  const gains = [...document.querySelectorAll('.side p')].map(side => side.textContent.endsWith(' would gain'));
                  return [document.querySelector('.verdict').textContent.endsWith('block the matching.'), ...gains].join(' ');
                }))
                """));
            Assert.False(await page.EvaluateExpressionAsync<bool>(
                $"'hacked' in window || document.images.length > 0 || document.scripts.length > 2 || {Overflows}"));
        });
    }

    [Fact]
    public void The_public_copy_has_nobodys_valuations()
    {
        string pairs = Save("Hal,Kilns,4001,4002\nHal,Looms,4003,4004\nIvo,Kilns,4005,4006\nIvo,Looms,4007,0");
        Run("solve", pairs, "--report", PathOf("own.html"), "--public-report", PathOf("all.html")).Exits();
        Assert.Matches("400[1-7]", File.ReadAllText(PathOf("own.html")));
        string page = File.ReadAllText(PathOf("all.html"));
        Holds(page, "Hal", "Looms", "Choices received");
        Assert.DoesNotMatch(@"400[1-7]|choice\)|blank\)|id=.data|pairs\.csv", page);
    }

    [BrowserFact]
    public Task The_keyboard_reaches_the_look_up_which_knows_ranks_and_terms()
    {
        string seats = Save("studio,capacity,group\nKilns,1,Uma\nLooms,1,Uma\nPrints,1,Vic", "seats.csv");
        string[] terms =
            ["--capacities", seats, "--groups", Save("Uma,1\nVic,1", "groups.csv"), "--forbidden", Save(
                "left,right\nJo,Prints", "no.csv")];
        Solve([.. Ranked, .. terms], "--report", PathOf("report.html")).Exits();
        return Visit(PathOf("report.html"), async page =>
        {
            Assert.Equal(["1 of 3 students is placed"], await Texts(page, "h1"));
            Assert.Equal(
                ["Has no partner, and gave Kilns rank 1.", "Has rank 1, and gave Ivo rank 2."], await Texts(page, ".side .note"));
            await page.Keyboard.PressAsync("Tab");
            Assert.Equal("Seats filled", await page.EvaluateExpressionAsync<string>("document.activeElement.ariaLabel"));
            await TypeInNext(page, "jo");
            Assert.Contains("The student did not list the other, so they cannot be paired.", await Texts(page, "#explanation p"));
            await TypeInNext(page, "prints");
            Assert.Contains("The pair is forbidden.", await Texts(page, "#explanation p"));
            await page.EvaluateExpressionAsync("document.activeElement.select()");
            await page.Keyboard.TypeAsync("looms");
            Assert.Equal(["Jo would gain", "Looms has room, but its group would give up nobody"], await Texts(page, ".side p"));
            await TypeInNext(page, "hal");
            Assert.Equal(["1 found."], await Texts(page, "#found"));
        });

        static async Task TypeInNext(IPage page, string text)
        {
            await page.Keyboard.PressAsync("Tab");
            await page.Keyboard.TypeAsync(text);
        }
    }

    [BrowserFact]
    public Task A_thousand_students_fit_a_phone_and_print_in_full()
    {
        string seats = Save(string.Concat(Names("centre ", 47).Select(centre => $"{centre},20\n")), "seats.csv");
        string report =
            Report(
                Save(Opposed(Names("student ", 930), Names("centre ", 47))),
                "--capacities",
                seats,
                "--method",
                "epsilon-mix",
                "--epsilon",
                "0.1");
        Assert.InRange(new FileInfo(report).Length, 0, 3_000_000);
        return Visit(report, async page =>
        {
            await page.SetViewportAsync(new ViewPortOptions { Width = 390, Height = 800 });
            Assert.False(await page.EvaluateExpressionAsync<bool>(Overflows));
            Assert.Equal(930 + 47, (await Texts(page, ".agents tbody th")).Length);

            await page.SetViewportAsync(new ViewPortOptions { Width = 720, Height = 1000 });
            await page.EmulateMediaTypeAsync(MediaType.Print);
            Assert.False(await page.EvaluateExpressionAsync<bool>(
                $"[...document.querySelectorAll('.scroll')].some(box => box.scrollHeight > box.clientHeight + 1)"
                + $" || {Overflows}"));
        });
    }

    private static Task<string[]> Texts(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(each => each.textContent)", selector);

    /// <summary>Opens a page, and fails on any error in its script and any request for another file.</summary>
    private static async Task Visit(string path, Func<IPage, Task> test)
    {
        // Chromium refuses to run as root inside its sandbox.
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        await using IBrowser browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = BrowserFactAttribute.Chromium
                ?? throw new InvalidOperationException("Install chromium, or name it in SMC_CHROMIUM."),
            Args =
                ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", .. sandbox],
            DefaultViewport = new ViewPortOptions { Width = 1200, Height = 900 },
            Timeout = 120_000,
        });
        IPage page = await browser.NewPageAsync();
        List<string> events = [];
        page.PageError += (_, error) => events.Add(error.Message);
        page.Console += (_, entry) => events.Add(entry.Message.Text);
        page.Request += (_, sent) => events.Add(sent.Request.Url);
        string address = new Uri(path).AbsoluteUri;
        await page.GoToAsync(address, timeout: 120_000);
        await test(page);
        Assert.Equal([address], events);
    }

    private string Report(string pairs, params string[] options)
    {
        Run(["solve", pairs, "--report", PathOf("report.html"), .. options]).Exits();
        return PathOf("report.html");
    }
}
