using System.IO.Compression;
using System.Text;

namespace Smc.Tool.Tests.Input;

public class WorkbookTests : ToolTest
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // Ada and Xi as shared strings, the second in two runs and with a phonetic guide, then a value of 1.
    private const string Start = "<sheetData><row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c><c r='D3'><v>1</v></c>";
    private const string End = "</row></sheetData>";
    private const string Plain = Start + "<c r='E3'><v>2</v></c>" + End;
    private const string Words = "<sheetData><row><c t='inlineStr'><is><t>Read me</t></is></c></row></sheetData>";

    [Theory]
    [InlineData("<c r='E3'><v>1.234</v></c>", "1117/500")]
    [InlineData("<c r='E3' s='3'><v>0.67999999999999994</v></c>", "42/25")]
    [InlineData("<c r='E3'><f>1+1</f><v>2</v></c>", "3")]
    [InlineData("<c t='inlineStr'><is><t>1,5</t></is></c>", "5/2")]
    [InlineData("<c r='E3' t='str'><f>\"1/3\"</f><v>1/3</v></c><c r='H3' s='3'/>", "4/3")]
    public void A_cell_is_read_by_its_value(string cell, string welfare)
    {
        Outcome outcome = RunOn(Workbook(Start + cell + End), "solve", "-", "--format", "json").Exits();
        Assert.Equal(("Ada", "Xi", welfare), (outcome["pairs.0.left"], outcome["pairs.0.right"], outcome["welfare"]));
    }

    [Theory]
    [InlineData("<c r='E3' s='1'><v>45293</v></c>" + End, ":3:5: The value '2024-01-02' is not a number")]
    [InlineData("<c r='E3' s='2'><v>45293</v></c>" + End, ":3:5: The value '2024-01-02' is not a number")]
    [InlineData("<c r='E3'><f>1+1</f></c>" + End, ":3:5: The cell's formula has never been calculated")]
    [InlineData("<c r='E3' t='e'><v>#DIV/0!</v></c>" + End, "'#DIV/0!' is not a number")]
    [InlineData("<c r='E3' t='b'><v>1</v></c>" + End, "'TRUE' is not a number")]
    [InlineData(End + "<mergeCells><mergeCell ref='D3:E3'/></mergeCells>", ":3:4: The number is in merged cells")]
    [InlineData("<c r='E3' t='s'><v>99</v></c>" + End, "damaged")]
    public void What_could_pass_for_a_number_is_refused(string rest, string words) => RunOn(Workbook(Start + rest), "solve", "-").Refuses(words);

    [Fact]
    public void The_only_sheet_with_numbers_is_taken_and_otherwise_one_is_named()
    {
        RunOn(Workbook(Words, Plain), "solve", "-").Exits().Prints("Ada");
        string path = PathOf("a#b.xlsx");
        File.WriteAllBytes(path, Workbook(Plain, "<sheetData><row><c t='s'><v>1</v></c><c><v>0</v></c></row></sheetData>"));
        Run("solve", path).Refuses("the sheets 'S0', 'S1'", "a#b.xlsx#S0");
        Run("solve", path + "#S2").Refuses("no sheet 'S2'");
        Run("solve", path + "#S0", "--output", path).Refuses("Cannot write");
        Assert.Equal("0", Run("solve", path + "#S0", "--capacities", path + "#s1", "--format", "json").Exits()["welfare"]);
    }

    [Fact]
    public void A_workbook_is_read_from_a_pipe()
    {
        // Like a pipe, a stream that is being decompressed cannot seek.
        using MemoryStream packed = new();
        using (GZipStream packer = new(packed, CompressionMode.Compress, leaveOpen: true))
        {
            packer.Write(Workbook(Plain));
        }

        packed.Position = 0;
        using GZipStream pipe = new(packed, CompressionMode.Decompress);
        RunWith(terminal => terminal with { Input = pipe }, "solve", "-").Exits().Prints("Ada");
    }

    [Fact]
    public void Damaged_workbooks_are_read_or_refused()
    {
        byte[] sheet = Encoding.UTF8.GetBytes(Start + "<c r='E3' s='2'><f>A1</f><v>2</v></c>" + End);
        Fuzz.Run(Fuzz.Damaged([sheet, Encoding.UTF8.GetBytes(Plain)]), 400, bytes => ReadOrRefused(Workbook(Encoding.UTF8.GetString(bytes))));
        Fuzz.Run(Fuzz.Damaged([Workbook(Plain)]), 400, ReadOrRefused);

        static void ReadOrRefused(byte[] workbook)
        {
            Outcome outcome = RunOn(workbook, "export", "-");
            Assert.True(outcome.Code == 0
                || (outcome.Code == 2 && outcome.Error.Contains("smc: standard input", StringComparison.Ordinal)), outcome.Error);
        }
    }

    /// <summary>A workbook whose styles are plain, a built-in date, a custom date, and a number with a word.</summary>
    private static byte[] Workbook(params string[] sheets)
    {
        (string Type, string Name, string Xml)[] parts =
        [
            ("sharedStrings", "strings",
                $"<sst {Main}><si><t>Ada</t></si><si><r><t>X</t></r><r><t>i</t></r><rPh sb='0' eb='1'><t>shee</t></rPh></si></sst>"),
            ("styles", "styles",
                $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='d\\-mmm'/><numFmt numFmtId='165' formatCode='[Red]0.0\" days\"'/></numFmts>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, index) => ("worksheet", $"S{index}", $"<worksheet {Main}>{sheet}</worksheet>")),
        ];
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            Add("[Content_Types].xml", "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + string.Concat(parts.Append(("sheet.main", "book", "")).Select(part =>
                    $"<Override PartName='/{part.Item2}.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.{part.Item1}+xml'/>"))
                        + "</Types>");
            Add("_rels/.rels", Relationships([("officeDocument", "book", "")]));
            Add("_rels/book.xml.rels", Relationships(parts));
            Add("book.xml", $"<workbook {Main} xmlns:r='{Relation}'><sheets>"
                + string.Concat(sheets.Select((_, index) => $"<sheet name='S{index}' sheetId='{index + 1}' r:id='S{index}'/>"))
                + "</sheets></workbook>");
            Array.ForEach(parts, part => Add($"{part.Name}.xml", part.Xml));

            void Add(string name, string xml)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(2024, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using StreamWriter writer = new(entry.Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();

        static string Relationships((string Type, string Name, string Xml)[] targets) =>
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(targets.Select(part => $"<Relationship Id='{part.Name}' Type='{Relation}/{part.Type}' Target='/{part.Name}.xml'/>"))
            + "</Relationships>";
    }
}
