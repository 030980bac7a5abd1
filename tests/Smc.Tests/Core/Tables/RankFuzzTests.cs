using System.Text;
using CsCheck;
using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class RankFuzzTests
{
    private static readonly string[] Rankings =
    [
        "Timestamp,Email,Name,1st choice,Why?,2nd choice\n1/2/27 9:00,a@x,Ada,Xi,\"a, b\",Zoë\n1/2/27 9:05,b@x,Ben,Zoë,,\n",
        "Name,Rank [Xi],Rank [Zoë]\nAda,1,Second choice\nBen,,1\n",
        "pupil \\ club,Xi,Zoë\nAda,1,2\nBen,2,1\n",
        "id,name,list\n1,Ada,\"[Xi,Zoë]\"\n2,Ben,Zoë;Xi;\n",
        "Ada (Xi Zoë)\nBen Zoë Xi\n",
        "Ada: Xi > Zoë\nBen: Zoë\n",
        "pupil,club,rank\nAda,Xi,1\nAda,Zoë,2\nBen,Xi,1\n",
        "# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE NAME 1: Xi\n# ALTERNATIVE NAME 2: Zoë\n2: 1,2\n1: {1,2}\n",
    ];

    private static readonly string[] Replies =
        ["Xi,Ada,Ben\nZoë,Ben\n", "club,seats,ranking\nXi,2,Ada;Ben\nZoë,1,Ben\n", "Wu,2,Ben,Ada\n",
            ",Ada,Ben\nXi,1,2\nZoë,2,1\n"];

    private static readonly string[] Seats = ["code,min,max,supervisor\nXi,0,2,Wu\nZoë,1,1,Wu\n", "Xi,2\nZoë,1\n"];
    private static readonly string[] Terms = ["left,right\nAda,Xi\n", "Wu,2\n", "Zoë,Ben\n"];
    private static readonly string[] Instances = ["0\n2\n1\n1 1\n2 1\n1 2 (1 2)\n", "2 2 1\n1 1 2\n2 2\n1 1 1\n2 1 1\n1 2 2 1\n"];

    [Fact]
    public void Only_an_input_exception_escapes_from_damaged_files()
    {
        int read = 0;
        var files = Gen.Select(
            Damaged(Rankings), Damaged(Replies), Damaged(Seats), Damaged(Terms), Damaged(Instances), Gen.Int[0, 9_999]);
        Fuzz.Run(files, 3_000, test =>
        {
            (string left, string right, string seats, string terms, string instance, int way) = test;
            InputOptions options = new()
            {
                HasHeader = way % 11 == 0 ? way % 2 == 0 : null,
                Repeats = way % 13 == 0 ? RepeatedAnswers.Last : null,
                RankLayout = way % 17 == 0 ? (RankLayout)(way % 2) : null,
                LeftFileRows = way % 19 == 0 ? MarketSide.Right : null,
                LeftNameColumn = way % 23 == 0 ? "name" : null,
                SkipColumns = way % 29 == 0 ? ["name", "rank"] : null,
                UnlistedLast = way % 7 == 0 ? MarketSides.Left : MarketSides.None,
                AllowUnmatchedNames = way % 3 == 0,
            };
            try
            {
                _ = (way / 1_000) switch
                {
                    0 => Read(left, options: options, pinned: terms),
                    1 => Read(left, right, options),
                    2 => Read(left, right, options, seats: seats),
                    3 => Read(left, options: options, seats: seats, groups: terms),
                    4 => Read(left, options: options, rightValues: right, forbidden: terms),
                    5 => Read(options: options, leftValues: left, rightValues: way % 2 == 0 ? right : null),
                    6 => Read(options: options with { HasRanks = way % 2 == 0 ? true : null }, pairs: left),
                    7 => Read(options: options, instance: instance),
                    8 => Read(right: right, options: options, seats: seats),
                    _ => Read(left, options: options),
                };
                read++;
            }
            catch (InputException exception)
            {
                Assert.NotEmpty(exception.Problems);
                Assert.All(exception.Problems, problem => Assert.DoesNotContain(problem.ToString(), char.IsControl));
            }
        });
        Assert.True(read > 300, "Too few of the damaged files are still readable for the run to reach past the first check.");
    }

    [Fact]
    public void Random_lists_in_any_layout_are_read_rightly_or_asked_about()
    {
        (int asked, int all) = (0, 0);
        Fuzz.Run(Gen.Int[0, int.MaxValue], 1_000, seed =>
        {
            Random random = new(seed);
            string[] agents = Names(random, ["Ada", "Max", "Mark", "Bo Li", "Zoë", "Min", "Grace", "O'Neil"], "s");
            string[] partners = Names(random, ["Owls", "Art", "Deep Sea", "Yew (Dr Wu)", "Room 4", "C++", "AI", "Łódź"], "P");
            string[][] lists =
                [.. agents.Select(_ => partners.OrderBy(_ => random.Next()).Take(random.Next(1, partners.Length + 1)).ToArray())];
            string expected = string.Join(" | ", agents.Select((agent, index) =>
                $"{agent}: {string.Join(", ", lists[index].Select((partner, place) => $"{place + 1} {partner}"))}"));
            string text = Write(random, agents, partners, lists);
            all++;
            try
            {
                string actual = Read(text).Lists();
                Assert.True(expected == actual, $"{text}\nwas read as\n{actual}");
            }
            catch (InputException exception)
            {
                Assert.True(
                    exception.Message.Contains("InputOptions.", StringComparison.Ordinal), $"{text}\n{exception.Message}");
                asked++;
            }
        });
        Assert.InRange(asked, 0, all / 25);
    }

    [Fact]
    public void Endless_rankings_are_refused_at_a_limit()
    {
        using Pipe agents = new(Enumerable.Range(0, int.MaxValue).Select(i => Encoding.UTF8.GetBytes($"a{i},x,y\n")));
        Refused(() => Instance.FromRankStreams(agents), 100_001, 1, "limit of 100,000 agents");
        Refused(() => Read($"Ada,{new string('x', 1001)}"), 1, 5, "limit of 1,000 characters");
        Refused(() => Read("Ada,x,y\nBen,x,y", options: new() { MostPairs = 3 }), 2, 1, "more than 3 pairs");
        Refused(() => Read("Ada,x\nBen,y", options: new() { MostPairs = 3, UnlistedLast = MarketSides.Left }),
            0, 0, "limit of 3 pairs");
    }

    private static Gen<string> Damaged(string[] samples) =>
        Fuzz.Damaged([.. samples.Select(Encoding.UTF8.GetBytes)]).Select(bytes => Encoding.UTF8.GetString(bytes));

    /// <summary>From three to eight names: words, codes or numbers.</summary>
    private static string[] Names(Random random, string[] words, string prefix)
    {
        IEnumerable<int> numbers = Enumerable.Range(1, random.Next(3, 9));
        return random.Next(4) switch
        {
            0 => [.. numbers.Select(number => $"{prefix}{number}")],
            1 => [.. numbers.Select(number => $"{number}")],
            _ => [.. words.OrderBy(_ => random.Next()).Take(numbers.Count())],
        };
    }

    private static string Write(Random random, string[] agents, string[] partners, string[][] lists)
    {
        string separator = random.GetItems([";", ", ", " > ", "|"], 1)[0];
        IEnumerable<int> places = Enumerable.Range(0, partners.Length);
        (string[]? Header, Func<string[], IEnumerable<string>> Cells) layout = random.Next(6) switch
        {
            0 => ([.. places.Select(place => $"Choice {place + 1}")],
                list => places.Select(place => list.ElementAtOrDefault(place) ?? "")),
            1 => ([.. partners.Select(partner => $"Rank them [{partner}]")], Ranks),
            2 => (partners, Ranks),
            3 => (["Your ranking"], list => [string.Join(separator, list)]),
            4 => (["list"], list => [$"[{string.Join(',', list)}]"]),
            _ => (null, list => list),
        };
        bool isForm = layout.Header is not null && random.Next(2) == 0;
        char delimiter = random.GetItems([',', ';', '\t'], 1)[0];
        IEnumerable<string[]> rows =
            agents.Select((agent, index) => Row($"1/2/2027 9:0{index}", agent, layout.Cells(lists[index]), "ok, thanks"));
        rows = layout.Header is null ? rows : rows.Prepend(Row("Timestamp", "Student", layout.Header, "Comments"));
        return string.Join('\n',
            rows.Select(row => string.Join(delimiter, row.Select(cell => cell.Contains(delimiter) ? $"\"{cell}\"" : cell))));

        IEnumerable<string> Ranks(string[] list) =>
            partners.Select(partner => Array.IndexOf(list, partner) is >= 0 and int i ? $"{i + 1}" : "");

        string[] Row(string time, string name, IEnumerable<string> cells, string comment) =>
            isForm ? [time, name, .. cells, comment] : [name, .. cells];
    }
}
