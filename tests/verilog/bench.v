// Runs fft.v on input.hex and twiddles.hex, and prints every column that `fftstep trace` has.
module bench;
    parameter N = 16, F = 15, DIF = 0, ROUNDING = "even", STORE = "halve", BUG = "none";
    localparam STAGES = $clog2(N);

    reg clock = 0;
    wire [4:0] stages_done;
    fft #(N, F, DIF, ROUNDING, STORE, BUG) core (clock, stages_done);

    integer row, place, partner, stage;
    reg [F:0] kept;

    task show;
        for (row = 0; row < N; row = row + 1)
            $display("%h %h", core.data[2*row], core.data[2*row+1]);
    endtask

    task reverse_and_show;
        begin
            for (row = 0; row < N; row = row + 1) begin
                partner = 0;
                for (place = 0; place < STAGES; place = place + 1)
                    partner = 2 * partner + row[place];
                for (place = 0; place < 2 && row < partner; place = place + 1) begin
                    kept = core.data[2*row+place];
                    core.data[2*row+place] = core.data[2*partner+place];
                    core.data[2*partner+place] = kept;
                end
            end
            show;
        end
    endtask

    initial begin
        $readmemh("input.hex", core.data);
        $readmemh("twiddles.hex", core.twiddles);
        show;
        if (!DIF) reverse_and_show;
        for (stage = 1; stage <= STAGES; stage = stage + 1) begin
            while (stages_done !== stage) #1 clock = !clock;
            show;
        end
        if (DIF) reverse_and_show;
    end
endmodule
