using System.Globalization;
using System.Text;
using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class SavedFileTests
{
    private const string Clean = "left,right,left_value,right_value\nZoë,Café €,1.5,2\nBen,Xi,0,1/3\n";
    private const string Expected = "Zoë Café € 3/2 2 | Ben Xi 0 1/3";

    [Theory]
    [InlineData(Clean)]
    [InlineData("Zoë,Café €,1.5,2\rBen,Xi,0,1/3")]
    [InlineData("a,b,c,d\r\nZoë,Café €,1.5,2\r\n\r\n,,,\r\nBen,Xi,,1/3\r\n\u001A")]
    [InlineData("Scores, spring 2024\n\nwho;with;his;hers\nZoë;Café €;1,5;2\nBen;Xi;NA;1/3")]
    [InlineData("Scores,,,\nZoë,Café €,150%,2.0\nBen,Xi,-,1 / 3")]
    [InlineData("Zoë\tCafé €\t1,5\t2\t\t\nBen\tXi\tn/a\t1/3\t\t")]
    [InlineData("Zoë,\tCafé €,\t1.5,\t2\nBen,\tXi,\t0,\t1/3")]
    [InlineData("sep=:\nZoë:Café €:1.5:2\nBen:Xi:0:1/3")]
    [InlineData("\"sep=;\"\r\nZoë;Café €;1.5;2\nBen;Xi;0;'1/3")]
    [InlineData("\"Zoë\", \"Café €\" ,\"1,5\",\"2\"\n Ben\u00A0,\u200BXi , 0 ,1/3")]
    [InlineData("Right Value,id,RIGHT,note,Left,leftValue\n2,7,Café €,\"a,\nb\",Zoë,1.5\n1/3,8,Xi,,Ben,0")]
    [InlineData(",student,project,a,b\n0,Zoë,Café €,1.5,2\n1,Ben,Xi,0,1/3")]
    [InlineData(",,,,\n,Zoë,Café €,15e-1,2\n,Ben,Xi,0,1/3")]
    [InlineData("# exported today\ns,p,a,b,remark\nZoe\u0308,Cafe\u0301 €,1.5,2,late\n# halfway\nBen,Xi,0,1/3")]
    public void A_saved_form_reads_as_the_clean_file(string text) => Assert.Equal(Expected, Pairs(text).Describe());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void An_encoding_is_recognised_even_when_a_pipe_gives_one_byte_at_a_time(string name, bool isMarked)
    {
        Encoding encoding = Named(name);
        string padding = string.Concat(Enumerable.Repeat("# padding\n", 100));
        byte[] bytes = [.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes(padding + Clean)];
        Assert.Equal(Expected, Pairs(bytes).Describe());
        Assert.Equal(Expected, Instance.FromPairStream(new Pipe(bytes.Chunk(1))).Describe());
    }

    [Fact]
    public void Windows_1252_is_recognised_when_its_first_accent_comes_late()
    {
        string text = string.Concat(Enumerable.Range(0, 20_000).Select(i => $"a{i},b,1,1\n")) + "Zoë,b,1,1";
        List<InputProblem> warnings = [];
        Assert.Equal("Zoë", Pairs(Encoding.Latin1.GetBytes(text), new() { OnWarning = warnings.Add }).Left[^1]);
        Assert.Contains("Windows-1252", Assert.Single(warnings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("windows-1251", "Наталья")]
    [InlineData("gbk", "王小明")]
    public void Another_code_page_is_refused_until_it_is_named(string encoding, string name)
    {
        byte[] bytes = Named(encoding).GetBytes($"{name},b,1,2");
        Refused(() => Instance.FromPairStream(new MemoryStream(bytes)), 1, 1, "InputOptions.Encoding");
        Assert.Equal([name], Pairs(bytes, new() { Encoding = Named(encoding) }).Left);
    }

    [Fact]
    public void A_file_in_two_encodings_is_refused_whichever_comes_first()
    {
        (byte[] utf8, byte[] ansi) = (Encoding.UTF8.GetBytes("Zoë,x,1,1\n"), Encoding.Latin1.GetBytes("Zoë,y,1,1\n"));
        Refused(() => Instance.FromPairStream(new MemoryStream([.. utf8, .. ansi])), 2, 1, "could not be decoded");
        Refused(() => Instance.FromPairStream(new MemoryStream([.. ansi, .. utf8])), 2, 1, "could not be decoded");
    }

    [Theory]
    [InlineData("1,234.5", "7", "2469/2 7")]
    [InlineData("1.234,5", "7", "2469/2 7")]
    [InlineData("1,234", "0.5", "1234 1/2")]
    [InlineData("1,234", "0,5", "617/500 1/2")]
    [InlineData("1.234", "0,5", "1234 1/2")]
    [InlineData("1.234", "1.000.000", "1234 1000000")]
    [InlineData("0,125", "1234,567", "1/8 1234567/1000")]
    [InlineData("1\u202F234,5", "1'234", "2469/2 1234")]
    [InlineData("12,34,567", "12,5 %", "1234567 1/8")]
    [InlineData("$1,200.50", "3 €", "2401/2 3")]
    [InlineData("0.6799999999999999", "1,5E3", "17/25 1500")]
    [InlineData("123456789012345678901", ".5", "123456789012345678901 1/2")]
    public void A_number_is_read_as_its_table_implies(string first, string second, string expected) =>
        Assert.Equal($"a b {expected}", Pairs($"a;b;{first};{second}").Describe());

    [Fact]
    public void A_number_far_below_settles_one_near_the_top()
    {
        string text = "a;b;1.234;1\n" + string.Concat(Enumerable.Range(0, 10_000).Select(i => $"a;c{i};1;1\n")) + "z;b;0,5;1";
        Assert.Equal(1234, Pairs(text).LeftValuations["a", "b"]);
    }

    [Fact]
    public void Names_keep_what_tells_them_apart() => Assert.Equal(
        ["1", "1.5", "1.000", "007", "say \"hi\", ok", "two\nlines", "NA", "5\" disk"],
        Pairs("1.0,x,1,1\n1,y,1,1\n1.5,x,1,1\n1.000,x,1,1\n007,x,1,1\n\"say \"\"hi\"\", ok\",x,1,1\n\"two\r\nlines\",x,1,1\nNA,x,1,1\n5\" disk,x,1,1")
            .Left);

    [Fact]
    public void Accents_are_joined_alike_where_the_platform_cannot_do_it()
    {
        string letters = string.Concat(Enumerable.Range(0xC0, 0xC0).Select(code => (char)code));
        Assert.Equal(letters, Core.Composition.OfLatin(letters.Normalize(NormalizationForm.FormD)));
    }

    [Fact]
    public void A_row_without_values_still_names_its_agents()
    {
        Instance<string, string> instance = Pairs("a,x,,\nb,y,1,2");
        Assert.Equal((2, 2, 1), (instance.Left.Count, instance.Right.Count, instance.PairCount));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_plays_no_part(string culture)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal("a b 617/500 2", Pairs("RIGHT,LEFT,LEFT_VALUE,RIGHT_VALUE\nb,a,1.234,2").Describe());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static Encoding Named(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
}
