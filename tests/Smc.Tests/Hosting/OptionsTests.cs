using System.Numerics;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using static Smc.Tests.Hosting.Serializers;

namespace Smc.Tests.Hosting;

/// <summary>Numbers and options in JSON and in configuration.</summary>
public class OptionsTests
{
    private static readonly SolveOptions AllSet = new()
    {
        Method = Method.BestIntegral,
        Epsilon = new Rational(1, 20),
        TimeLimit = TimeSpan.FromSeconds(90.5),
        RelativeGap = 1e-3,
        MutualOnly = true,
        Threads = 3,
        Periods = 4,
        Seats = SeatRule.Average,
        Goals = [Goal.WorstLeft, Goal.Placed],
        Seed = long.MinValue + 1,
    };

    [Fact]
    public void These_tests_set_every_option() => Assert.Equal(
        [nameof(SolveOptions.Progress)],
        typeof(SolveOptions).GetProperties(System.Reflection.BindingFlags.Public | System.Reflection.BindingFlags.Instance)
            .Where(property => Equals(property.GetValue(AllSet), property.GetValue(new SolveOptions())))
            .Select(property => property.Name));

    [Theory]
    [MemberData(nameof(Names), MemberType = typeof(Serializers))]
    public void A_number_is_an_exact_string(string serializer)
    {
        Rational vast = new(-BigInteger.Pow(7, 3000), 11);
        Dictionary<Rational, Rational> numbers = new() { [new(1, 3)] = new(1, 5), [0] = vast };

        Assert.Equal($$"""{"1/3":"1/5","0":"{{vast}}"}""", Write(serializer, numbers));
        Assert.Equal(numbers, RoundTrip(serializer, numbers));
        Assert.Equal(new Rational(1, 20), Read<Rational>(serializer, "5e-2"));
        Assert.All(
            ["null", "true", "[]", "\"\"", "\"1/0\"", """{"Numerator":{"IsZero":false},"Sign":1,"IsZero":false}"""],
            json => Assert.Throws<JsonException>(() => Read<Rational>(serializer, json)));
    }

    [Theory]
    [MemberData(nameof(Names), MemberType = typeof(Serializers))]
    public void Options_come_back_and_those_left_out_keep_their_defaults(string serializer)
    {
        SolveOptions unlimited = new() { TimeLimit = Timeout.InfiniteTimeSpan };

        Assert.Equal(AllSet, RoundTrip(serializer, AllSet with { Progress = new Progress<Solution>() }));
        Assert.Equal(unlimited, RoundTrip(serializer, unlimited));
        Assert.Equal(
            new SolveOptions { Epsilon = 0.05 }, Read<SolveOptions>(serializer, """{"epsilon":0.05,"seed":null,"goals":[]}"""));
    }

    [Fact]
    public void Options_that_the_release_serialised_are_read()
    {
        const string Json = """
            {"Method":7,"Epsilon":{"Numerator":{"IsZero":true},"Sign":0,"IsZero":true,"IsInteger":true},
             "TimeLimit":"00:00:30","RelativeGap":1E-06,"MutualOnly":false,"Threads":2,"Progress":null}
            """;

        Assert.Equal(new SolveOptions { Method = Method.BestIntegral }, JsonSerializer.Deserialize<SolveOptions>(Json));
    }

    [Theory]
    [InlineData("""{"epsilom":0.1}""", "'epsilom' is not an option")]
    [InlineData("""{"epsilon":1}""", "The option Epsilon cannot be '1'")]
    [InlineData("""{"method":"quick"}""", "'quick' is not one of exact, opt-stab")]
    [InlineData("""{"timeLimit":30}""", "such as 00:00:30")]
    [InlineData("""{"threads":1,"Threads":2}""", "Threads is given twice")]
    [InlineData("""{"goals":["placed","placed"]}""", "Placed twice")]
    [InlineData("""{"periods":[2]}""", "The option Periods cannot be '[2]'")]
    [InlineData("[]", "Expected an object")]
    public void A_bad_option_is_refused_by_name(string json, string message) =>
        Assert.Contains(message, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<SolveOptions>(json)).Message);

    [Fact]
    public void Configuration_gives_the_same_options_with_and_without_the_binder()
    {
        IConfigurationSection section = new ConfigurationBuilder().AddJsonStream(new MemoryStream("""
            { "Smc": { "Method": "BestIntegral", "Epsilon": "0.05", "TimeLimit": "00:01:30.5", "RelativeGap": 0.001,
                       "MutualOnly": true, "Threads": 3, "Periods": 4, "Seats": "average",
                       "Goals": ["WorstLeft", "Placed"], "Seed": -9223372036854775807 } }
            """u8.ToArray())).Build().GetSection("Smc");

        Assert.Equal(AllSet, section.Get<SolveOptions>());
        Assert.Equal(AllSet, SolveOptions.FromSettings(section.AsEnumerable(makePathsRelative: true)));
        Assert.Equal(AllSet.Epsilon, section.GetValue<Rational>("Epsilon"));
        Assert.Equal(AllSet.Goals, SolveOptions.FromSettings([new("goals", "worst-left, placed")]).Goals);
        Assert.Throws<FormatException>(() => SolveOptions.FromSettings(section.AsEnumerable()));
    }
}
