using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class RefusalTests
{
    private const string Header = "left,right,left_value,right_value\n";

    [Theory]
    [InlineData("", 0, 0, "empty")]
    [InlineData(Header, 1, 1, "no pairs")]
    [InlineData(Header + "a,b,x,1", 2, 5, "'x' is not a number")]
    [InlineData("s,p,u,v\na,b,x,1", 2, 5, "'x' is not a number")]
    [InlineData(Header + "a,b,1,-2", 2, 7, "negative")]
    [InlineData(Header + "a,b,NaN,1", 2, 5, "not a number")]
    [InlineData(Header + "a,b,1/0,1", 2, 5, "divides by zero")]
    [InlineData(Header + "a,b,1 1/2,1", 2, 5, "not a number")]
    [InlineData(Header + "a,b,1 2,1", 2, 5, "not a number")]
    [InlineData(Header + "a,b,01.02.2024,1", 2, 5, "not a number")]
    [InlineData(Header + "a,b,\"1.234,567.8\",1", 2, 5, "not a number")]
    [InlineData(Header + "a,b,1e31,1", 2, 5, "±30")]
    [InlineData(Header + "a,b,1,5,2", 2, 9, "5 cells")]
    [InlineData(Header + "a,b,1", 2, 6, "ends after 3")]
    [InlineData(Header + "a,,1,2", 2, 3, "name is missing")]
    [InlineData("a,,1,2\nb,c,1,2", 1, 3, "name is missing")]
    [InlineData(Header + "a,\"b,1,2\nc,d,1,2", 2, 3, "never closed")]
    [InlineData(Header + "\"a\"b,c,1,2", 2, 1, "closing quotation mark")]
    [InlineData(Header + "\"a\nb\",c,1,?", 3, 8, "not a number")]
    [InlineData(Header + "1,b,1,2\n\n1.0,b,0,0", 4, 1, "on line 2 and on line 4")]
    [InlineData("left,right,left_value\na,b,1", 1, 22, "3 of the 4 columns")]
    [InlineData("s,p,,\na,b,,", 1, 5, "2 of the 4 columns")]
    [InlineData("a,b,one,two\na,c,1,2", 1, 5, "names an agent")]
    [InlineData("right,left,u,v\na,b,1,2", 1, 7, "out of order")]
    [InlineData("u,v,s,p\n1,2,a,b\n3,4,a,c", 2, 5, "should hold numbers")]
    [InlineData("a,b,1,2\n" + Header + "c,d,1,2", 1, 1, "above the header")]
    [InlineData("left,right,left_value,right_value,Left\na,b,1,2,c", 1, 35, "Two columns")]
    [InlineData("PK\u0003\u0004", 0, 0, "workbook")]
    public void A_fault_is_reported_at_its_place(string text, int line, int column, string words) => Refused(() => Pairs(text), line, column, words);

    [Fact]
    public void Several_errors_come_at_once_in_the_order_of_their_lines()
    {
        InputException exception = Assert.Throws<InputException>(() => Pairs(Header + "a,b,1,1\na,b,1,1\nc,d,oops,-1"));
        Assert.Equal([(3, 1, 1), (4, 5, 4), (4, 10, 2)], exception.Problems.Select(problem => (problem.Line, problem.Column, problem.Length)));
        Assert.Contains("pairs:4:5: The value 'oops' is not a number", exception.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Reading_stops_at_the_twentieth_error() =>
        Assert.Equal(20, Problems(() => Pairs(Header + string.Concat(Enumerable.Range(0, 100).Select(i => $"a,b{i},x,1\n")))).Count);

    [Theory]
    [InlineData("a;b;1,234;2", '.', "1234")]
    [InlineData("a;b;1,234;2", ',', "617/500")]
    [InlineData("a;b;1.234;2", ',', "1234")]
    [InlineData("a\tb\t1.234\t2", '.', "617/500")]
    public void An_ambiguous_number_asks_for_the_separator(string text, char separator, string expected)
    {
        Refused(() => Pairs(text), 1, 5, "InputOptions.DecimalSeparator");
        Assert.Equal($"a b {expected} 2", Pairs(text, new() { DecimalSeparator = separator }).Describe());
    }

    [Fact]
    public void Numbers_in_both_conventions_settle_nothing() => Refused(() => Pairs("a;b;0.5;0,5\nc;d;1.234;1"), 2, 5, "DecimalSeparator");

    [Fact]
    public void A_number_that_contradicts_the_given_separator_is_refused() =>
        Refused(() => Pairs("a;b;1.5;2", new() { DecimalSeparator = ',' }), 1, 5, "when the decimal separator is ','");

    [Fact]
    public void Names_in_one_file_that_differ_only_in_case_ask_whether_case_matters()
    {
        const string Text = "Ann,x,1,1\nANN,y,1,1";
        Refused(() => Pairs(Text), 2, 1, "InputOptions.IgnoreCase");
        Assert.Equal(["Ann"], Pairs(Text, new() { IgnoreCase = true }).Left);
        Assert.Equal(["Ann", "ANN"], Pairs(Text, new() { IgnoreCase = false }).Left);
    }

    [Fact]
    public void A_fifth_column_of_numbers_asks_which_columns_to_use()
    {
        const string Text = "id,student,project,u,v\n1,7,8,3,4";
        Refused(() => Pairs(Text), 1, 22, "InputOptions.Columns");
        Assert.Equal("7 8 4 3", Pairs(Text, new() { Columns = ["Student", "project", "v", "u"] }).Describe());
        Refused(() => Pairs(Text, new() { Columns = ["student", "centre", "u", "v"] }), 1, 1, "No column is headed 'centre'");
    }

    [Fact]
    public void Column_numbers_ask_whether_they_are_a_header()
    {
        const string Text = "0,1,2,3\na,b,4,5";
        Refused(() => Pairs(Text), 1, 1, "InputOptions.HasHeader");
        Assert.Equal("a b 4 5", Pairs(Text, new() { HasHeader = true }).Describe());
        Assert.Equal("0 1 2 3 | a b 4 5", Pairs(Text, new() { HasHeader = false }).Describe());
    }

    [Fact]
    public void A_header_of_years_is_not_taken_for_a_pair() =>
        Refused(() => Pairs("student,project,2023,2024\na,x,1,2\na,y,2,3\nb,x,3,4\nb,y,4,5"), 1, 1, "InputOptions.HasHeader");

    [Fact]
    public void An_unusual_delimiter_is_asked_for()
    {
        Refused(() => Pairs("a b 1 2"), 1, 8, "InputOptions.Delimiter");
        Assert.Equal("a b 1 2", Pairs("a b 1 2", new() { Delimiter = ' ' }).Describe());
    }
}
