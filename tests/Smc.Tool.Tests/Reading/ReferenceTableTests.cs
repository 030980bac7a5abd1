namespace Smc.Tool.Tests.Reading;

/// <summary>Tables in the shapes of public allocation projects. A word that ends in .csv or .txt is one of them.</summary>
public class ReferenceTableTests : ReadingTest
{
    /// <summary>Each command, the offer to follow if it needs one, and words that <c>inspect</c> must then show.</summary>
    [ReferenceTheory]
    [InlineData("--left-ranks grid-corner.csv", null, "Participants 3", "Options 4", "Cy 1 1. Moss, 2. Owls")]
    [InlineData("--left-ranks seats-camel-left.csv --right-ranks seats-camel-right.csv", "holds seats", "Seats 5")]
    [InlineData("--left-values extra-number.csv", "something else", "Options 3")]
    [InlineData("--left-ranks seats-in-grid.csv --left-rows right", null, "Participants 3", "Seats 4")]
    [InlineData("--left-ranks traits.csv", null, "ben 1 1. 2, 2. 1")]
    [InlineData("--left-ranks tiers.csv --capacities tiers-seats.csv", "tiers", "Ben 1 1. Owls, 2. Ferns, 2. Moss, 3. Tides")]
    [InlineData("--left-values matrix-as-pairs.csv", null, "3 1 2 90, 1 70, 3 60")]
    [InlineData("--left-ranks no-seats.csv", "equal seats", "Seats 6")]
    [InlineData("--left-ranks headless-grid.csv", "each column is a partner", "Ito Ada 1 1. 2, 2. 1, 3. 3", "Participants 3")]
    [InlineData("--left-ranks both-sides.csv", "'Mentee' is the left", "2 1 1. 1, 2. 2", "1. 2, 2. 1")]
    [InlineData("--left-ranks days.csv", "'mon'", "Ada 1 1. Owls, 2. Ferns", "Pupils 2")]
    [InlineData("--left-ranks namesakes.csv", "different agent", "Students 3", "Ada Ito (2) Ada Ito 1 1. Tides")]
    [InlineData("--left-values bids.csv --scale yes=2,maybe=1", null, "1 Ada Ito 1 1 2, 2 1")]
    [InlineData("--left-ranks qualtrics-anonymous.csv", null, "R_a2x 1 1. Tides", "Options 3")]
    [InlineData("--left-values moodle.csv", null, "Ada Ito 1 Owls 5, Ferns 3", "Options 3")]
    [InlineData("--left-ranks list-header.csv", null, "Cy 1 1. Tides, 2. Owls, 3. Ferns")]
    [InlineData("--left-ranks short-header.csv", null, "Ben 1 1. Ferns, 2. Owls, 3. Tides")]
    [InlineData("--left-ranks bad-char.csv", null, "Ben 1 1. Ferns\uFFFD- day")]
    [InlineData("--left-ranks rank-typo.csv", "was meant", "Ada 1 1. Owls, 2. Ferns, 3. Tides")]
    [InlineData("bids-negative.csv", "forbids", "Forbidden pairs 1", "ada@example.org 26")]
    [InlineData("--left-ranks small.csv --capacities names-only.csv", null, "Projects 3")]
    [InlineData("--left-ranks spaces-lists.txt --capacities spaces-seats.txt --groups spaces-groups.txt", null, "ferns 2 wu")]
    [InlineData("--left-ranks small.csv --groups group-members.csv", null, "Ferns 1 Wu", "Tides 1 Roy")]
    [InlineData(
        "--left-ranks small.csv --capacities group-blank-seats.csv --groups group-blank.csv", null, "Owls 1 2 2", "Tides 1 Roy")]
    [InlineData("--left-ranks small.csv --right-ranks right-sparse.csv", null, "1. Ada, 2. Ben, 2. Cy")]
    [InlineData("--left-ranks small.csv --right-ranks right-empty.csv", null, "who value everyone alike")]
    [InlineData("--left-ranks small.csv --eligible eligible.csv", null, "Ada 1 1. Owls (forbidden), 2. Ferns")]
    [InlineData(
        "--left-values bids.csv --scale yes=2,maybe=1 --capacities bids-seats.csv", null, "Seats 6", "Demand for seats 6")]
    [InlineData("--left-ranks merit.csv", null, "1. Ben, 2. Cy, 3. Ada")]
    [InlineData("--left-ranks merit.csv --right-ranks merit-order.csv", null, "1. Ben, 2. Cy, 3. Ada")]
    [InlineData("--left-ranks spelling.csv", "was meant", "Options 3")]
    [InlineData("--left-ranks ticks.csv", "To tie", "Ada 1 1. Owls, 1. Tides")]
    [InlineData("--left-ranks ids.csv --capacities ids-seats.csv", null, "Ada Ito 1 1. Owls, 2. Ferns")]
    [InlineData("--left-ranks german.csv", null, "Participants 2")]
    public void Each_has_its_right_reading(string command, string? offer, params string[] expected)
    {
        string[] input = Input(command);
        Outcome first = Run(["solve", .. input]);
        Assert.DoesNotContain("--repeats", first.Error, StringComparison.Ordinal);
        input = offer is null ? input : Following(input, first, offer);

        string shown =
            string.Join(' ', Run(["inspect", .. input]).Exits().Output.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.All(expected, words => Assert.Contains(words, shown, StringComparison.Ordinal));
        Assert.NotEmpty(Solved(input));
    }

    [ReferenceFact]
    public void A_matrix_is_refused_as_a_pair_list() => Run(["solve", .. Input("matrix-as-pairs.csv")]).Refuses("--left-values");

    [ReferenceFact]
    public void A_published_tutorials_files_are_solved_unedited_and_with_its_order_of_priority()
    {
        string[] input = Input("--left-ranks students.csv --capacities projects.csv --groups supervisors.csv", "peers/matching");
        Outcome plain = Run(["solve", .. input, "--method", "left-proposing"]).Exits();
        Run(["solve", .. Following(input, plain, "lowest first"), "--method", "left-proposing"]).Exits().Prints(
            "stable, verified");
    }

    private static string[] Input(string command, string folder = "tables") =>
        [.. command.Split(' ')
            .Select(word => Path.GetExtension(word) is ".csv" or ".txt" ? ReferenceData.PathOf($"{folder}/{word}") : word)];
}
