using Smc.Reports.Letters;
using Smc.Reports.Outcomes;

namespace Smc.Tool.Tests.Reports.Letters;

public class LetterWriterTests : CourseTest
{
    [Fact]
    public void A_plan_that_no_solve_found_gets_letters_with_its_own_verdict()
    {
        Instance<string, string> instance = Instance.FromPairFile(Save("Hal,Kilns,2,2\nIvo,Kilns,1,1"));
        Matching<string, string> byHand = instance.CreateMatching([("Ivo", "Kilns", Rational.One)]);
        LetterWriter letters = new(new JudgedPlan(byHand, epsilon: 0, SeatRule.Worst));
        using StringWriter hal = new();

        letters.Write(letters.People, index: 0, hal);

        Holds(hal.ToString(), "you have grounds to object");
        Holds(hal.ToString(), "This plan is not stable: in 1 pair both would gain by leaving.</footer>");
    }
}
