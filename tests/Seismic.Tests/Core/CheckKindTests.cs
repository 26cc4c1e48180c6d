using Seismic.Core;
using Seismic.Core.Checks;
using Seismic.Core.Input;

namespace Seismic.Tests.Core;

public sealed class CheckKindTests
{
    [Fact]
    public void Every_calculation_of_the_contract_has_one_descriptor()
    {
        IEnumerable<string> keys = CheckInput.Descriptor.Oneofs[0].Fields.Select(field => field.Name);

        Assert.Equal(keys.Order(), CheckKinds.All.Select(kind => kind.Key).Order());
    }

    [Fact]
    public void Each_engine_computes_the_checks_that_are_sent_to_it_and_no_others()
    {
        foreach (WorkerKind worker in Enum.GetValues<WorkerKind>())
        {
            IEnumerable<string> sent = CheckKinds.All.Where(kind => kind.Worker == worker).Select(kind => kind.Key);

            Assert.Equal(sent.Order(), Checks.TableOf(worker).Select(kind => kind.Key).Order());
        }
    }

    [Fact]
    public void An_engine_refuses_the_check_of_another()
    {
        var command = new RunCheck { Check = new CheckInput { Tie = new TieCheck() } };

        var refusal = Assert.Throws<InvalidInputException>(() =>
            Checks.TableOf(WorkerKind.Pushover).Run(command, CancellationToken.None)
        );

        Assert.Equal("Tie is not a calculation of this service.", refusal.Message);
    }
}
