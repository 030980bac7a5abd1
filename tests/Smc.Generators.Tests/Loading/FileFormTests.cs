using System.Text;
using Microsoft.CodeAnalysis.Text;
using static Smc.Generators.Tests.Support.Examples;

namespace Smc.Generators.Tests.Loading;

public sealed class FileFormTests
{
    private const string Accented = "left,right,left_value,right_value\r\nZoë,Café €,1,2\r\nZoé,Café €,3,4\r\n";
    private const string Names =
        "string.Join('|', Placement.Instance.Left.Select(Placement.Instance.LeftName)) + '|' + Placement.Instance.RightName(0)";

    static FileFormTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Fact]
    public async Task A_pair_list_gives_typed_members() => Assert.Equal(
        "15/2 1/2 3",
        await FileProject().EvaluateAsync<string>("""
            $"{Placement.Solve().Welfare} {Placement.Solve().Matching[Placement.Engineer.Ben, Placement.Mentor.Yan]} "
                + Placement.RightValuations[Placement.Mentor.Xi, Placement.Engineer.Ada]
            """));

    [Fact]
    public Task Matrices_are_matched_by_label() => AssertSolvesAsync(
        new UserProject("""[SmcInstance(LeftFile = "u.csv", RightFile = "v.csv")] partial class C;""")
            .WithFile("/u.csv", ",Xi,Yan,Zoe\nAda,0,1,2\nBen,2,1,0\nCy,1,0,3\n")
            .WithFile("/v.csv", ";Cy;Ada;Ben\nZoe;0;1;2\nXi;1;3;0\nYan;2;0;1\n"),
        "C");

    [Fact]
    public async Task An_error_names_the_property_that_settles_it_and_the_property_does()
    {
        const string Source = """[SmcInstance(LeftFile = "u.csv", RightFile = "v.csv")] partial class C;""";
        UserProject project = new UserProject(Source)
            .WithFile("/u.csv", "id,1,2,3\n1,0,1,2\n2,2,1,0\n3,1,0,3\n")
            .WithFile("/v.csv", "id,1,2,3\n1,3,0,1\n2,0,1,2\n3,1,2,0\n");

        Diagnostic error = Assert.Single((await project.BuildAsync()).Warnings, found => !found.Location.IsInSource);

        Assert.Contains("[SmcInstance(RightFileRows = …)]", error.ToString());
        await AssertSolvesAsync(project with { Sources = [Source.Replace(")]", ", RightFileRows = MarketSide.Right)]")] }, "C");
    }

    [Theory]
    [InlineData("DecimalSeparator = ','", "a;x;1,500;1\n", "3/2")]
    [InlineData("DecimalSeparator = '.'", "a;x;1,500;1\n", "1500")]
    [InlineData("Delimiter = ':'", "a:x:7:1\n", "7")]
    [InlineData("HasHeader = true", "0,1,2,3\na,x,7,1\n", "7")]
    [InlineData("Columns = [\"p\", \"t\", \"u\", \"v\"]", "v,u,t,p\n1,7,x,a\n", "7")]
    [InlineData("IgnoreCase = true", "a,x,7,1\nA,y,1,1\n", "7")]
    public async Task The_attributes_options_reach_the_reader(string option, string text, string expected) => Assert.Equal(
        expected,
        await new UserProject($"[SmcInstance(File = \"p.csv\", {option})] partial class C;").WithFile("/p.csv", text)
            .EvaluateAsync<string>("C.LeftValuations[C.Left.a, C.Right.x].ToString()"));

    [ReferenceFact]
    public async Task A_market_with_a_capacity_file_has_its_known_optimum()
    {
        UserProject project = new UserProject(
            """[SmcInstance(File = "pairs.csv", CapacityFile = "seats.csv")] partial class C;""")
            .WithFile("/pairs.csv", File.ReadAllText(ReferenceData.PathOf("markets/centres-8.csv")))
            .WithFile("/seats.csv", File.ReadAllText(ReferenceData.PathOf("markets/centres-8.capacities.csv")));

        Assert.Equal(163.8, await project.EvaluateAsync<double>("C.Solve().Welfare.ToDouble()"), precision: 6);
    }

    [ReferenceFact]
    public async Task Published_matrices_give_the_instance_that_they_give_at_run_time()
    {
        string[] paths = [.. new[] { "student_preference", "project_preference", "project_capacity" }
            .Select(name => ReferenceData.PathOf($"wpi/2017-2018/{name}.csv"))];
        Instance<string, string> read =
            Instance.FromMatrixFiles(paths[0], paths[1], new InputOptions { CapacityFile = paths[2] });
        UserProject project = new("""
            [SmcInstance(LeftFile = "student_preference.csv", RightFile = "project_preference.csv",
                CapacityFile = "project_capacity.csv")]
            partial class C;
            """)
        {
            Files = [.. paths.Select(path => new TextFile(path, File.ReadAllText(path)))],
        };

        (ValuedPair<string, string>, int)[] embedded = await project.EvaluateAsync<(ValuedPair<string, string>, int)[]>("""
            C.Instance.Pairs.Select(pair => (
                new ValuedPair<string, string>(C.Instance.LeftName(pair.Left), C.Instance.RightName(pair.Right),
                    pair.LeftValue, pair.RightValue),
                C.Instance.RightCapacity(pair.Right))).ToArray()
            """);

        Assert.Equal(read.Pairs.Select(pair => (pair, read.RightCapacity(pair.Right))), embedded);
    }

    // The last argument is how a compiler decodes the file: as marked, by a Windows code page, or as UTF-8 for want of one.
    [Theory]
    [InlineData("utf-8", false, "utf-8")]
    [InlineData("utf-8", true, "utf-8")]
    [InlineData("utf-16", true, "utf-8")]
    [InlineData("utf-16BE", true, "utf-8")]
    [InlineData("utf-16", false, "utf-8")]
    [InlineData("windows-1252", false, "windows-1252")]
    [InlineData("windows-1252", false, "windows-1251")]
    [InlineData("windows-1252", false, "utf-8")]
    public async Task Every_encoding_gives_what_it_gives_at_run_time(string saved, bool isMarked, string assumed)
    {
        Encoding encoding = Encoding.GetEncoding(saved);
        byte[] bytes = [.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Accented)];
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-");
        try
        {
            string path = Path.Combine(folder.FullName, "pairs.smc.csv");
            await File.WriteAllBytesAsync(path, bytes);
            UserProject project = new(FromFile)
            { Files = [new TextFile(path, SourceText.From(bytes, bytes.Length, Encoding.GetEncoding(assumed)))] };

            Assert.Equal(["Zoë", "Zoé"], Instance.FromPairFile(path).Left);
            Assert.Equal("Zoë|Zoé|Café €", await project.EvaluateAsync<string>(Names));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Theory]
    [InlineData("Zo\uFFFD,Xi,1,2\n")]
    [InlineData(null)]
    public async Task Text_that_cannot_be_recovered_gets_SMC011(string? text)
    {
        UserProject project =
            new(FromFile) { Files = [new TextFile("/absent/pairs.smc.csv", text is null ? null : SourceText.From(text))] };

        Diagnostic diagnostic = Assert.Single((await project.BuildAsync()).Diagnostics, found => !found.Location.IsInSource);

        Assert.Equal("SMC011", diagnostic.Id);
        Assert.Contains("save it as UTF-8", diagnostic.ToString());
    }
}
