using Google.Protobuf;
using MassTransit;

namespace Seismic.ServiceDefaults.Bus;

/// <summary>Sends a message, and returns once the broker has confirmed that a queue holds it.</summary>
internal sealed class MessageSender(IBus bus)
{
    // Sending waits while the broker is down.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <param name="worth">
    /// For news that may be dropped: how long it is worth delivering. Null for a message that must arrive.
    /// </param>
    public async Task SendAsync(string exchange, IMessage message, TimeSpan? worth, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(worth ?? Patience);
        ISendEndpoint endpoint = await bus.GetSendEndpoint(new Uri($"exchange:{exchange}"));
        IPipe<SendContext> options = Pipe.Execute<SendContext>(context =>
        {
            if (context.TryGetPayload(out RabbitMqSendContext? rabbit))
            {
                rabbit.Mandatory = worth is null;
                context.TimeToLive = worth;
            }
        });
        await endpoint.Send(message, message.GetType(), options, deadline.Token).WaitAsync(deadline.Token);
    }

    /// <returns>The fault, if the message could not be sent.</returns>
    public async Task<Exception?> TrySendAsync(
        string exchange,
        IMessage message,
        TimeSpan? worth,
        CancellationToken cancellation
    )
    {
        try
        {
            await SendAsync(exchange, message, worth, cancellation);
            return null;
        }
        catch (Exception fault)
        {
            return fault;
        }
    }
}
